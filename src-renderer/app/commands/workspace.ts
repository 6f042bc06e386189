import { Grid3x3, Radio } from '@lucide/vue'
import type { Component } from 'vue'
import { isAtRest } from '@renderer/scene/conditions'
import type { Command, MenuPart } from '@renderer/ui/commands/command'
import { useWorkspaceStore, type WorkspaceId } from '@renderer/ui/workspace-store'

function workspaceCommand(id: WorkspaceId, label: string, icon: Component, shortcut: string): Command {
  return {
    label,
    icon,
    shortcuts: [shortcut],
    whileTyping: true,
    enabled: isAtRest,
    checked: () => useWorkspaceStore().id === id,
    run: () => (useWorkspaceStore().id = id),
  }
}

export const WORKSPACE_COMMANDS = {
  'scattering-workspace': workspaceCommand('scattering', 'Scattering workspace', Radio, 'Mod+1'),
  'grid-workspace': workspaceCommand('grid', 'Grid workspace', Grid3x3, 'Mod+2'),
}

export const WORKSPACE_MENUS: MenuPart[] = [{ menu: 'View', groups: [Object.keys(WORKSPACE_COMMANDS)] }]
