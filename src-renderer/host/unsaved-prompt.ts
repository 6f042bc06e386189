import { shallowRef } from 'vue'
import type { UnsavedChoice } from '@shared/host'

interface UnsavedPrompt {
  title: string
  answer(choice: UnsavedChoice): void
}

/** The question on show. A browser has no three-way dialog of its own, so the page draws one. */
export const unsavedPrompt = shallowRef<UnsavedPrompt | null>(null)

export function askAboutUnsaved(title: string): Promise<UnsavedChoice> {
  unsavedPrompt.value?.answer('cancel')
  return new Promise((resolve) => {
    unsavedPrompt.value = {
      title,
      answer(choice): void {
        unsavedPrompt.value = null
        resolve(choice)
      },
    }
  })
}
