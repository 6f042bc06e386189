import { watch, type ShallowRef } from 'vue'
import { useEntryStore, type Field } from '@renderer/ui/entries-store'

/** Puts a field under the keyboard's rule, and before the commands that read it, for as long as it is in the page. */
export function useEntry(element: Readonly<ShallowRef<unknown>>, behaviour: Omit<Field, 'input'>): void {
  const entries = useEntryStore()
  watch(
    element,
    (input, _, onCleanup) => {
      if (!(input instanceof HTMLElement)) return
      const field = { input, ...behaviour }
      entries.add(field)
      onCleanup(() => entries.remove(field))
    },
    { flush: 'sync' },
  )
}
