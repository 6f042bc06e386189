import { useEntryStore } from '@renderer/ui/entries-store'
import { useNoticeStore } from '@renderer/ui/notices-store'
import { useWorkspaceStore } from '@renderer/ui/workspace-store'
import type { Command } from './command'

export const isOffered = ({ workspace }: Command): boolean => !workspace || workspace === useWorkspaceStore().id

export const isEnabled = (command: Command): boolean => isOffered(command) && (command.enabled?.() ?? true)

export const isDialogOpen = (): boolean => document.querySelector('dialog:modal') !== null

export function isTextField(target: EventTarget | null): target is HTMLInputElement | HTMLTextAreaElement {
  return target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && target.type === 'text')
}

export async function runCommand(command: Command): Promise<void> {
  if (!command.dropsEntries && !useEntryStore().confirm(...(command.reads ?? []))) return
  if (isEnabled(command)) await useNoticeStore().attempt(command.failure ?? `${command.label} failed`, command.run)
}
