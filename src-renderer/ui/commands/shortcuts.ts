export type Keystroke = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>

const ON_MAC = globalThis.navigator?.userAgent.includes('Mac') ?? false
const KEY_LABELS: Record<string, string> = {
  Escape: 'Esc',
  Delete: 'Del',
  '-': '−',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  ...(ON_MAC ? { Mod: '⌘', Shift: '⇧', Alt: '⌥', Enter: '↩' } : { Mod: 'Ctrl' }),
}

const partsOf = (shortcut: string): string[] => shortcut.split(/\+(?!$)/)

/** The signs of a US keyboard, without and with Shift, on the keys where other alphabets have letters. */
const SIGNS: Partial<Record<string, string>> = { Comma: ',<', Period: '.>', BracketLeft: '[{', BracketRight: ']}' }

/** What the key types, or on a layout of another alphabet what it would type on a US keyboard. */
function latinKey({ key, code, shiftKey }: Keystroke): string {
  // The Hebrew layout has an apostrophe in the place of W.
  const isForeign = /^(?!\p{Script=Latin})[\p{L}\p{M}]+$/u.test(key) || (key === "'" && code === 'KeyW')
  if (!isForeign) return key
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? SIGNS[code]?.[Number(shiftKey)] ?? key
}

export function matchesShortcut(shortcut: string, stroke: Keystroke): boolean {
  const parts = partsOf(shortcut)
  const key = parts[parts.length - 1]
  // Keyboards differ in which signs need Shift.
  const shiftMatches = !/[a-z]/i.test(key) || stroke.shiftKey === parts.includes('Shift')
  const modMatches = (stroke.ctrlKey || stroke.metaKey) === parts.includes('Mod')
  return (
    latinKey(stroke).toLowerCase() === key.toLowerCase() &&
    shiftMatches &&
    modMatches &&
    stroke.altKey === parts.includes('Alt')
  )
}

export function formatShortcut(shortcut: string): string {
  return partsOf(shortcut)
    .map((part) => KEY_LABELS[part] ?? part)
    .join(ON_MAC ? '' : '+')
}
