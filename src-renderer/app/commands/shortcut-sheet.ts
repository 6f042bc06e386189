import { isOffered } from '@renderer/ui/commands/run'
import { ALL_COMMANDS } from '.'
import type { Command } from '@renderer/ui/commands/command'
import { itemsOf, menus } from './menus'

export interface ShortcutSection {
  title: string
  rows: { label: string; shortcut: string }[]
}

const FIELD_KEYS: ShortcutSection = {
  title: 'In a number field',
  rows: [
    { label: 'Apply and leave', shortcut: 'Enter' },
    { label: 'Restore and leave', shortcut: 'Escape' },
    { label: 'Step up or down', shortcut: '↑ ↓' },
    { label: 'Ten steps', shortcut: 'Shift+↑ ↓' },
    { label: 'A tenth of a step', shortcut: 'Alt+↑ ↓' },
  ],
}

/** The keys that `offerToTool` handles. */
const DRAWING_KEYS: ShortcutSection = {
  title: 'While drawing',
  rows: [
    { label: 'Close the outline', shortcut: 'Enter' },
    { label: 'Take back a point', shortcut: 'Backspace' },
    { label: 'Abandon', shortcut: 'Escape' },
  ],
}

const CANVAS_KEYS: ShortcutSection = {
  title: 'On the canvas',
  rows: [
    { label: 'Nudge the selection, or pan', shortcut: '← ↑ ↓ →' },
    { label: 'Move by a grid square', shortcut: 'Shift+← ↑ ↓ →' },
    { label: 'Pan', shortcut: 'Space+drag' },
    { label: 'Add to the selection', shortcut: 'Shift+click' },
    { label: 'Keep to even angles', shortcut: 'Shift+drag' },
    { label: 'Suspend snapping', shortcut: 'Alt+drag' },
  ],
}

function section(title: string, commands: Command[]): ShortcutSection {
  const rows = commands.flatMap(({ label, shortcuts }) =>
    shortcuts?.length ? [{ label: label.replace(/…$/, ''), shortcut: shortcuts[0] }] : [],
  )
  return { title, rows }
}

/** Every command that has a shortcut, under its menu. */
export function shortcutSections(): ShortcutSection[] {
  const listed = menus().map((menu) => ({ title: menu.label, commands: itemsOf(menu).map(({ command }) => command) }))
  const others = ALL_COMMANDS.filter(isOffered).filter(
    (command) => !listed.some(({ commands }) => commands.includes(command)),
  )
  const sections = listed.map(({ title, commands }) => section(title, commands))
  return [...sections, section('Other', others), CANVAS_KEYS, DRAWING_KEYS, FIELD_KEYS].filter(
    ({ rows }) => rows.length > 0,
  )
}
