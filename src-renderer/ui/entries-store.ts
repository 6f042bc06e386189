import { defineStore } from 'pinia'
import { computed, shallowReactive, watch } from 'vue'
import { useNoticeStore } from './notices-store'

/** A text or number field that is in the page. */
export interface Field {
  input: HTMLElement
  /** Whether it shows an entry that has not been applied, which a wrong one never is. */
  hasEntry(): boolean
  isWrong(): boolean
  /** Passes its entry on, or shows why it cannot. */
  apply(): void
  /** Shows the value in force again. */
  restore(): void
}

/** The part of the page that a field stands in, as the `data-fields` attribute of an ancestor gives it. */
export type FieldArea = 'scene' | 'analysis' | 'dialog'

const WRONG_TITLE = 'A field holds a wrong entry'

/** What the fields show and have not passed on, so that no action goes ahead with a value that is out of sight. */
export const useEntryStore = defineStore('entries', () => {
  const notices = useNoticeStore()
  const all = shallowReactive(new Set<Field>())
  const entered = computed(() => [...all].filter((field) => field.hasEntry()))
  const wrong = computed(() => [...all].filter((field) => field.isWrong()))

  const at = (target: EventTarget | null): Field | undefined => [...all].find(({ input }) => input === target)

  function applyAll(): void {
    for (const field of entered.value) field.apply()
  }

  function restoreAll(): void {
    for (const field of entered.value) field.restore()
  }

  /** Applies what has been typed, and tells whether the fields of these areas are right. If not, it points one out. */
  function confirm(...areas: FieldArea[]): boolean {
    applyAll()
    const culprit = wrong.value.find(({ input }) => areas.some((area) => input.closest(`[data-fields=${area}]`)))
    if (!culprit) return true
    culprit.input.focus()
    if (!areas.includes('dialog')) {
      const detail = `Correct “${culprit.input.ariaLabel}” or take the entry back, and try again.`
      notices.show({ tone: 'error', title: WRONG_TITLE, detail })
    }
    return false
  }

  watch(
    () => wrong.value.length,
    (count, before) => {
      if (count < before && notices.notice?.title === WRONG_TITLE) notices.dismiss()
    },
  )

  return {
    hasEntry: computed(() => entered.value.length > 0),
    add: (field: Field): void => void all.add(field),
    remove: (field: Field): void => void all.delete(field),
    at,
    applyAll,
    restoreAll,
    confirm,
  }
})
