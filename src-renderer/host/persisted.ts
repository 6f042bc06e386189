import { ref, watch, type Ref } from 'vue'

const PREFIX = 'farfield.'

function stored(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? '')
  } catch {
    return undefined
  }
}

function store(key: string, value: unknown): void {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(value))
  } catch {
    // Storage is full or forbidden. The setting still holds in this window.
  }
}

export function persisted<Value>(key: string, initial: Value, isValid: (value: unknown) => boolean): Ref<Value>
/** A setting that outlives the window, kept as JSON. `isValid` vouches for its type: another version may have written it. */
export function persisted(key: string, initial: unknown, isValid: (value: unknown) => boolean): Ref<unknown> {
  const found = stored(key)
  const setting = ref(found !== undefined && isValid(found) ? found : initial)
  watch(setting, (value) => store(key, value), { deep: true, flush: 'sync' })
  return setting
}
