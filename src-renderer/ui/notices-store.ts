import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { InputError } from '@shared/input-error'
import { issueText } from '@shared/text/places'

export interface Notice {
  tone: 'success' | 'caution' | 'error'
  title: string
  detail?: string
}

const SUCCESS_LIFETIME_MS = 4000

export function messageOf(error: unknown): string {
  if (error instanceof InputError) return error.issues.map((issue) => issueText(issue)).join('\n')
  return error instanceof Error ? error.message : String(error)
}

/** The one message over the canvas. A caution or an error stays until it is dismissed or replaced. */
export const useNoticeStore = defineStore('notices', () => {
  const notice = shallowRef<Notice | null>(null)
  let timer: ReturnType<typeof setTimeout> | undefined

  function show(next: Notice): void {
    clearTimeout(timer)
    notice.value = next
    if (next.tone === 'success') timer = setTimeout(dismiss, SUCCESS_LIFETIME_MS)
  }

  function dismiss(): void {
    notice.value = null
  }

  /** Runs an action, and shows its failure under the given title. */
  async function attempt(title: string, action: () => unknown): Promise<void> {
    try {
      await action()
    } catch (error) {
      show({ tone: 'error', title, detail: messageOf(error) })
    }
  }

  return { notice, show, dismiss, attempt }
})
