import { COMMANDS } from '.'
import type { MenuCommand } from '../../src-shared/host'
import { isTextField, runCommand } from './run'

/** On macOS a text field has no keys of its own for undo and redo: they arrive through the menu. */
export function handleMenuCommand(id: MenuCommand): void {
  if (id === 'undo' || id === 'redo') {
    // Deprecated, but still the only way to a field's own history.
    if (isTextField(document.activeElement)) return void document.execCommand(id)
    if (document.querySelector('dialog[open]')) return
  }
  void runCommand(COMMANDS[id])
}
