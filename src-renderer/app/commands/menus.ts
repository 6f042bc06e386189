import { GRID_MENUS } from '@renderer/features/grid/commands'
import { isOffered } from '@renderer/ui/commands/run'
import { WORKSPACE_MENUS } from './workspace'
import type { RecentFile } from '@shared/host'
import { ANALYSES } from '@renderer/app/analyses'
import { EDIT_MENUS } from '@renderer/features/drawing/commands/edit'
import { TOOL_COMMANDS } from '@renderer/features/drawing/commands/tools'
import { EXPORT_MENUS } from '@renderer/features/export/commands'
import { SOLVE_MENUS } from '@renderer/features/results/commands'
import { useDocumentStore } from '@renderer/scene/document-store'
import { useRecentStore } from '@renderer/scene/recent-store'
import type { Command, MenuPart } from '@renderer/ui/commands/command'
import { COMMANDS_BY_ID, EXAMPLE_COMMANDS } from '.'
import { VIEW_MENUS } from './view'

export interface MenuItem {
  id: string
  command: Command
}

export interface Menu {
  label: string
  /** A rule divides one group from the next. */
  groups: (MenuItem | Menu)[][]
}

const PARTS: readonly MenuPart[] = [
  ...EDIT_MENUS,
  ...WORKSPACE_MENUS,
  ...VIEW_MENUS,
  ...GRID_MENUS,
  ...SOLVE_MENUS,
  ...Object.values(ANALYSES).flatMap(({ menus = [] }) => menus),
  ...EXPORT_MENUS,
]

function item(id: string): MenuItem {
  const command = COMMANDS_BY_ID.get(id)
  if (!command) throw new Error(`A menu names the command "${id}", which does not exist.`)
  return { id, command }
}

const group = (...ids: string[]): MenuItem[] => ids.map(item).filter(({ command }) => isOffered(command))
const numbered = (kind: string, commands: Command[]): MenuItem[] =>
  commands.map((command, i) => ({ id: `${kind}:${i}`, command }))

function recentItem(file: RecentFile): MenuItem {
  const label = file.folder ? `${file.name} (${file.folder})` : file.name
  const run = (): Promise<void> => useDocumentStore().openRecent(file)
  return { id: `recent:${file.id}`, command: { label, failure: `Could not open ${file.name}`, run } }
}

function menu(label: string, before: Menu['groups'] = [], after: Menu['groups'] = []): Menu {
  const given = PARTS.filter((part) => part.menu === label).flatMap(({ groups }) => groups.map((ids) => group(...ids)))
  return { label, groups: [...before, ...given, ...after].filter((entries) => entries.length > 0) }
}

/** The one table behind the page's menus, the native menus and the sheet of shortcuts. */
export function menus(): Menu[] {
  const recent = menu('Open recent', [useRecentStore().files.map(recentItem), group('clear-recent')])
  return [
    menu('File', [
      [...group('new', 'new-empty', 'open'), recent, ...group('recover', 'import')],
      group('save', 'save-as'),
    ]),
    menu('Edit'),
    menu('Draw', [numbered('tool', TOOL_COMMANDS)]),
    menu('Arrange'),
    menu('View', [], [group('next-panel', 'previous-panel'), group('display-units')]),
    menu('Grid'),
    menu('Solver'),
    menu('Results'),
    menu('Examples', [group('examples'), numbered('example', EXAMPLE_COMMANDS)]),
    menu('Help', [group('palette', 'manual', 'shortcuts')]),
  ].filter(({ groups }) => groups.length > 0)
}

export function itemsOf({ groups }: Menu): MenuItem[] {
  return groups.flat().flatMap((entry) => ('groups' in entry ? itemsOf(entry) : [entry]))
}
