import { watch, type ShallowRef } from 'vue'
import { useEntryStore, type Field } from '@renderer/ui/entries-store'

/** Registers a field with the keyboard handling and with the commands that read it, while it is mounted. */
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
