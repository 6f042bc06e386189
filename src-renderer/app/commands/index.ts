import { ANALYSES } from '@renderer/app/analyses'
import { openExample, startFromTemplate } from '@renderer/app/starting'
import { EDIT_COMMANDS } from '@renderer/features/drawing/commands/edit'
import { TOOL_COMMANDS } from '@renderer/features/drawing/commands/tools'
import { EXPORT_COMMANDS } from '@renderer/features/export/commands'
import { GRID_COMMANDS } from '@renderer/features/grid/commands'
import { MANUAL_COMMANDS } from '@renderer/features/manual/commands'
import { SOLVE_COMMANDS } from '@renderer/features/results/commands'
import { EXAMPLES } from '@renderer/scene/examples'
import { TEMPLATES } from '@renderer/scene/templates'
import { onlyIn, type Command } from '@renderer/ui/commands/command'
import { FILE_COMMANDS } from './file'
import { SHELL_COMMANDS } from './shell'
import { VIEW_COMMANDS } from './view'
import { WORKSPACE_COMMANDS } from './workspace'

const NAMED = {
  ...FILE_COMMANDS,
  ...onlyIn('scattering', EXPORT_COMMANDS),
  ...EDIT_COMMANDS,
  ...VIEW_COMMANDS,
  ...onlyIn('scattering', SOLVE_COMMANDS),
  ...onlyIn('grid', GRID_COMMANDS),
  ...WORKSPACE_COMMANDS,
  ...SHELL_COMMANDS,
  ...MANUAL_COMMANDS,
}

export type CommandId = keyof typeof NAMED

export const COMMANDS: Record<CommandId, Command> = NAMED

/** With those of the analyses. */
export const COMMANDS_BY_ID = new Map<string, Command>([
  ...Object.entries(COMMANDS),
  ...Object.values(ANALYSES).flatMap(({ commands = {} }) => Object.entries(onlyIn('scattering', commands))),
])

export const EXAMPLE_COMMANDS: Command[] = EXAMPLES.map((scene) => ({
  label: scene.name ?? 'Example',
  run: () => openExample(scene),
}))

export const TEMPLATE_COMMANDS: Command[] = TEMPLATES.map((template) => ({
  label: template.name ?? 'Template',
  run: () => startFromTemplate(template),
}))

export const ALL_COMMANDS: Command[] = [...COMMANDS_BY_ID.values(), ...TOOL_COMMANDS, ...EXAMPLE_COMMANDS]
