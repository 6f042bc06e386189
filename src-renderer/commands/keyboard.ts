import { ALL_COMMANDS } from '.'
import { useSelectionStore } from '@renderer/stores/selection'
import { useToolStore } from '@renderer/stores/tool'
import { isDialogOpen, isTextField, runCommand } from './run'
import { matchesShortcut } from './shortcuts'

export function handleKey(event: KeyboardEvent): void {
  const { target } = event
  if (event.defaultPrevented || isDialogOpen() || (target instanceof Element && target.closest('[role=menu]'))) return
  // Text selected in a panel is copied as text.
  if (matchesShortcut('Mod+C', event) && getSelection()?.toString()) return
  // Radio buttons move by the arrow keys.
  if (target instanceof HTMLInputElement && event.key.startsWith('Arrow')) return
  const typing = isTextField(target) || (target instanceof HTMLSelectElement && !event.ctrlKey && !event.metaKey)
  if (!typing && offerToTool(event)) return event.preventDefault()

  const command = ALL_COMMANDS.find(({ shortcuts }) => shortcuts?.some((shortcut) => matchesShortcut(shortcut, event)))
  if (!command || (typing && !command.whileTyping)) return
  event.preventDefault()
  void runCommand(command)
}

/** The tool in hand gets the first look at the keys that finish, correct and abandon a drawing. */
function offerToTool(event: KeyboardEvent): boolean {
  const tools = useToolStore()
  if (matchesShortcut('Escape', event)) {
    if (tools.session.cancel?.()) return true
    if (tools.id === 'select') useSelectionStore().select([])
    else tools.choose('select')
    return true
  }
  if (tools.session.stepBack && ['Backspace', 'Delete'].some((key) => matchesShortcut(key, event))) {
    tools.session.stepBack()
    return true
  }
  if (matchesShortcut('Mod+Z', event)) return tools.session.stepBack?.() ?? false
  if (tools.session.confirm && matchesShortcut('Enter', event) && !(event.target instanceof HTMLButtonElement)) {
    tools.session.confirm()
    return true
  }
  return false
}
