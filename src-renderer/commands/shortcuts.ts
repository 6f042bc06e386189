export type Keystroke = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>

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

export function matchesShortcut(shortcut: string, stroke: Keystroke): boolean {
  const parts = partsOf(shortcut)
  const key = parts[parts.length - 1]
  // Keyboards differ in which signs need Shift.
  const shiftMatches = !/[a-z]/i.test(key) || stroke.shiftKey === parts.includes('Shift')
  const modMatches = (stroke.ctrlKey || stroke.metaKey) === parts.includes('Mod')
  return (
    stroke.key.toLowerCase() === key.toLowerCase() &&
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
