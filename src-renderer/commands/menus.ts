import { COMMANDS, EXAMPLE_COMMANDS, TOOL_COMMANDS, type CommandId } from '.'
import { hasNativeMenus } from '../host'
import type { Command } from './command'

export interface Menu {
  label: string
  /** A rule divides one group from the next. */
  groups: Command[][]
}

const group = (...ids: CommandId[]): Command[] => ids.map((id) => COMMANDS[id])

/** Electron's window has menus of its own for these. */
const STANDARD_MENUS: Menu[] = [
  {
    label: 'File',
    groups: [group('new', 'open', 'import'), group('save', 'save-as'), group('export-svg', 'export-png', 'export-csv')],
  },
  { label: 'Edit', groups: [group('undo', 'redo'), group('select-all', 'delete')] },
  { label: 'View', groups: [group('zoom-in', 'zoom-out', 'zoom-to-fit'), group('toggle-grids', 'toggle-theme')] },
  { label: 'Solver', groups: [group('solve', 'verify', 'cancel'), group('toggle-live')] },
]

export const MENUS: Menu[] = [
  ...(hasNativeMenus ? [] : STANDARD_MENUS),
  { label: 'Draw', groups: [TOOL_COMMANDS] },
  { label: 'Examples', groups: [EXAMPLE_COMMANDS] },
]
