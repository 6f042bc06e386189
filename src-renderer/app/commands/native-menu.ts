import { ref, watchEffect } from 'vue'
import type { MenuItemModel, MenuModel, TextRole } from '@shared/host'
import { host } from '@renderer/host'
import { useDocumentStore } from '@renderer/scene/document-store'
import { useEntryStore } from '@renderer/ui/entries-store'
import { itemsOf, menus, type Menu, type MenuItem } from './menus'
import { isDialogOpen, isEnabled, isTextField, runCommand } from '@renderer/ui/commands/run'

/** On macOS a text field has no keys of its own for these: they arrive through the menu. */
const TEXT_ROLE_OF = new Map<string | undefined, TextRole>([
  ['Mod+Z', 'undo'],
  ['Mod+Shift+Z', 'redo'],
  ['Mod+X', 'cut'],
  ['Mod+C', 'copy'],
  ['Mod+V', 'paste'],
  ['Mod+A', 'selectAll'],
])

function itemModel({ id, command }: MenuItem, inText: boolean): MenuItemModel {
  const shortcut = command.shortcuts?.[0]
  // Once an entry is applied, undo and redo are the scene's, though its field may still have the focus.
  const isForText = inText && (!command.dropsEntries || useEntryStore().hasEntry)
  const role = isForText ? TEXT_ROLE_OF.get(shortcut) : undefined
  if (role) return { id, label: role === 'selectAll' ? 'Select all' : command.label, shortcut, enabled: true, role }
  // A key that the field does not use would otherwise reach the scene through the menu.
  const keys = inText && !command.whileTyping ? undefined : shortcut
  return { id, label: command.label, shortcut: keys, enabled: isEnabled(command), checked: command.checked?.() }
}

function menuModel({ label, groups }: Menu, inText: boolean): MenuModel {
  const model = (entry: Menu | MenuItem): MenuModel | MenuItemModel =>
    'groups' in entry ? menuModel(entry, inText) : itemModel(entry, inText)
  return { label, groups: groups.map((entries) => entries.map(model)) }
}

/** Keeps the host's menus in step with the table, and runs what is chosen from them. */
export function connectNativeMenus(): void {
  const inText = ref(false)
  const follow = (): void => {
    inText.value = isTextField(document.activeElement) || Boolean(getSelection()?.toString())
  }
  for (const event of ['focusin', 'focusout', 'selectionchange']) document.addEventListener(event, follow)

  let sent = ''
  watchEffect(() => {
    const model = menus().map((menu) => menuModel(menu, inText.value))
    const text = JSON.stringify(model)
    if (text !== sent) host.setMenus(model)
    sent = text
  })

  host.onMenuCommand(async (id) => {
    // Closing the window asks for a save, whatever is open.
    if (isDialogOpen() && id !== 'save') return
    const chosen = menus()
      .flatMap(itemsOf)
      .find((entry) => entry.id === id)
    if (chosen) await runCommand(chosen.command)
    // Tell the host that the save did not happen. Otherwise it would close the window after the next save.
    if (id === 'save' && useDocumentStore().edited) host.keepOpen()
  })
}
