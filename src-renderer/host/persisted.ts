import { useStorage } from '@vueuse/core'
import type { Ref } from 'vue'

/** A setting that outlives the window, kept as JSON. `isValid` checks its type, since another version may have written it. */
export function persisted<Value>(key: string, initial: Value, isValid: (value: unknown) => boolean): Ref<Value> {
  function read(text: string): Value {
    const value: Value = JSON.parse(text)
    return isValid(value) ? value : initial
  }
  return useStorage(`farfield.${key}`, initial, undefined, {
    serializer: { read, write: JSON.stringify },
    flush: 'sync',
    writeDefaults: false,
    listenToStorageChanges: false,
    // If the storage is full, forbidden or damaged, the setting still holds in this window.
    onError: () => {},
  })
}
