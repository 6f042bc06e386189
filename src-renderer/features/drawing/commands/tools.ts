import { useToolStore } from '@renderer/features/drawing/tool-store'
import { TOOLS, type ToolId } from '@renderer/features/drawing/tools'
import type { Command } from '@renderer/ui/commands/command'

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
      // The canvas gets the focus even if the tool was already active, so a tool's key always leads there.
      document.getElementById('scene-canvas')?.focus()
    },
  }))
