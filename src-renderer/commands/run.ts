import { useNoticeStore } from '@renderer/stores/notices'
import type { Command } from './command'

export const isEnabled = (command: Command): boolean => command.enabled?.() ?? true

export const isDialogOpen = (): boolean => document.querySelector('dialog:modal') !== null

export function isTextField(target: EventTarget | null): target is HTMLInputElement | HTMLTextAreaElement {
  return target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && target.type === 'text')
}

export async function runCommand(command: Command): Promise<void> {
  // Leaving a field commits it, so that Save and Solve see what has just been typed.
  const focused = document.activeElement
  if (isTextField(focused)) {
    focused.blur()
    focused.focus()
  }
  if (isEnabled(command)) await useNoticeStore().attempt(command.failure ?? `${command.label} failed`, command.run)
}
