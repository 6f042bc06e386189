import { shallowRef } from 'vue'
import { changedFileQuestion, type ChangedFileChoice, type UnsavedChoice } from '@shared/host'

/** The safe answer keeps all work, and has the focus. The destructive one loses some. */
type Answer = 'safe' | 'destructive' | 'cancel'

interface Wording {
  message: string
  detail: string
  safe: string
  destructive: string
}

/** The question on show. A browser has no three-way dialog of its own, so the page draws one. */
export const question = shallowRef<(Wording & { answer(answer: Answer): void }) | null>(null)

function ask(wording: Wording): Promise<Answer> {
  question.value?.answer('cancel')
  return new Promise((resolve) => {
    question.value = {
      ...wording,
      answer(answer): void {
        question.value = null
        resolve(answer)
      },
    }
  })
}

export async function askAboutUnsaved(title: string): Promise<UnsavedChoice> {
  const answer = await ask({
    message: `Save the changes to “${title}”?`,
    detail: 'They will be lost if you do not.',
    safe: 'Save',
    destructive: 'Don’t save',
  })
  return ({ safe: 'save', destructive: 'discard', cancel: 'cancel' } as const)[answer]
}

export async function askAboutChanged(name: string): Promise<ChangedFileChoice> {
  const answer = await ask({ ...changedFileQuestion(name), safe: 'Save as…', destructive: 'Replace' })
  return ({ safe: 'save-as', destructive: 'replace', cancel: 'cancel' } as const)[answer]
}
