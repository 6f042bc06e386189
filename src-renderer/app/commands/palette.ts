import { ANALYSES } from '@renderer/app/analyses'
import { useAnalysisStore } from '@renderer/features/analysis/drawer-store'
import { EXAMPLES } from '@renderer/scene/examples'
import { useSceneStore } from '@renderer/scene/scene-store'
import { TEMPLATES } from '@renderer/scene/templates'
import type { Command } from '@renderer/ui/commands/command'
import { isOffered } from '@renderer/ui/commands/run'
import type { Findable } from '@renderer/ui/commands/search'
import { useWorkspaceStore } from '@renderer/ui/workspace-store'
import { ALL_COMMANDS, COMMANDS, EXAMPLE_COMMANDS, TEMPLATE_COMMANDS } from '.'
import { itemsOf, menus } from './menus'

export interface PaletteEntry extends Findable {
  command: Command
}

const entry = (command: Command, group: string, description?: string): PaletteEntry => ({
  command,
  label: command.label,
  group,
  description,
})

/** Each kind of analysis, and each that is saved with the scene. */
function analysisEntries(): PaletteEntry[] {
  const savedTypes = useSceneStore().document.analyses?.map(({ type }): string => type) ?? []
  return Object.entries(ANALYSES).flatMap(([type, { label, icon, saved }]) => {
    function open(id?: string): void {
      useWorkspaceStore().id = 'scattering'
      useAnalysisStore().show(type)
      if (id) saved?.().select(id)
    }
    const own = saved && savedTypes.includes(type) ? saved().listed : []
    return [
      ...own.map(({ id, name }) => entry({ label: name, icon, run: () => open(id) }, `${label} of this scene`)),
      entry({ label, icon, run: () => open() }, 'Analysis'),
    ]
  })
}

/** All that can be asked for. A command is listed under its menu, which teaches where it is. */
export function paletteEntries(): PaletteEntry[] {
  const inMenus = menus().flatMap((menu) => itemsOf(menu).map(({ command }) => entry(command, menu.label)))
  const others = ALL_COMMANDS.filter((command) => isOffered(command) && !inMenus.some((one) => one.command === command))
  return [
    ...analysisEntries(),
    ...[...inMenus, ...others.map((command) => entry(command, 'Command'))].filter(
      ({ command }) => command !== COMMANDS.palette && !EXAMPLE_COMMANDS.includes(command),
    ),
    ...TEMPLATE_COMMANDS.map((command, i) => entry(command, 'New scene', TEMPLATES[i].description)),
    ...EXAMPLE_COMMANDS.map((command, i) => entry(command, 'Example', EXAMPLES[i].description)),
  ]
}
