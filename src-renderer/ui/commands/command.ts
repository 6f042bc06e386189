import type { Component } from 'vue'
import type { FieldArea } from '@renderer/ui/entries-store'
import type { WorkspaceId } from '@renderer/ui/workspace-store'

/** Something that the user can ask for by toolbar, menu or keyboard. */
export interface Command {
  label: string
  icon?: Component
  /** Such as 'Mod+Shift+S', where Mod is Ctrl, or Command on a Mac. The first is the one shown. */
  shortcuts?: string[]
  /** Set where a shortcut should also work in a text field, which otherwise keeps its keys. */
  whileTyping?: boolean
  /** Set where the user goes on to type, so that the shortcut is never dropped and the text run as shortcuts. */
  asksForText?: boolean
  /** The fields whose values it uses. It does not run while one of them holds a wrong entry. */
  reads?: FieldArea[]
  /** Set where an entry that is being typed is not to be applied first. */
  dropsEntries?: boolean
  /** Set where only one workspace has it. Elsewhere it is in no menu, and its shortcuts are free. */
  workspace?: WorkspaceId
  /** A fuller label for the present state, such as "Undo move". */
  describe?(): string
  enabled?(): boolean
  /** For a switch, or one of a set of choices. */
  checked?(): boolean
  /** The heading of the message if it fails. */
  failure?: string
  run(): unknown
}

/** The commands that one file puts in a menu, by their ids. A rule divides one group from the next. */
export interface MenuPart {
  menu: string
  groups: readonly (readonly string[])[]
}

export function onlyIn<Id extends string>(workspace: WorkspaceId, commands: Record<Id, Command>): Record<Id, Command> {
  const marked = { ...commands }
  for (const id in marked) marked[id] = { ...marked[id], workspace }
  return marked
}
