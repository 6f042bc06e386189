import { TOOLS, type ToolId } from '@renderer/features/drawing/tools'
import { EXAMPLES } from '@renderer/scene/examples'
import { useDocumentStore } from '@renderer/scene/document-store'
import { useToolStore } from '@renderer/features/drawing/tool-store'
import type { Command } from '@renderer/ui/commands/command'
import { EDIT_COMMANDS } from '@renderer/features/drawing/commands/edit'
import { EXPORT_COMMANDS } from '@renderer/features/export/commands'
import { FILE_COMMANDS } from './file'
import { PULSE_COMMANDS } from '@renderer/features/pulse/commands'
import { SHELL_COMMANDS } from './shell'
import { SOLVE_COMMANDS } from '@renderer/features/results/commands'
import { SWEEP_COMMANDS } from '@renderer/features/sweep/commands'
import { VIEW_COMMANDS } from './view'

const NAMED = {
  ...FILE_COMMANDS,
  ...EXPORT_COMMANDS,
  ...EDIT_COMMANDS,
  ...VIEW_COMMANDS,
  ...SOLVE_COMMANDS,
  ...SWEEP_COMMANDS,
  ...PULSE_COMMANDS,
  ...SHELL_COMMANDS,
}

export type CommandId = keyof typeof NAMED

export const COMMANDS: Record<CommandId, Command> = NAMED

const isToolId = (id: string): id is ToolId => id in TOOLS

export const TOOL_COMMANDS: Command[] = Object.keys(TOOLS)
  .filter(isToolId)
  .map((id) => ({
    label: TOOLS[id].label,
    icon: TOOLS[id].icon,
    shortcuts: [TOOLS[id].shortcut],
    checked: () => useToolStore().id === id,
    run(): void {
      useToolStore().choose(id)
      // Even if the tool was in hand already, so that its key is a way to the canvas.
      document.getElementById('scene-canvas')?.focus()
    },
  }))

export const EXAMPLE_COMMANDS: Command[] = EXAMPLES.map((scene) => ({
  label: scene.name ?? 'Example',
  run: () => useDocumentStore().replace(scene),
}))

export const ALL_COMMANDS: Command[] = [...Object.values(COMMANDS), ...TOOL_COMMANDS, ...EXAMPLE_COMMANDS]
