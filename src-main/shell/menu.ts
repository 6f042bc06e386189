import { app, Menu, type BrowserWindow, type MenuItemConstructorOptions } from 'electron'
import type { MenuItemModel, MenuModel } from '@shared/host'
import { notify } from './window'

type Item = MenuItemConstructorOptions

const SEPARATOR: Item = { type: 'separator' }

const onMac = (): boolean => process.platform === 'darwin'
/** A lone & would mark the next letter as the item's key. */
const escapeAmpersands = (label: string): string => label.replaceAll('&', '&&')

/**
 * The page handles the keys, and the menus only show them. macOS cannot show a key without taking it, so there a key
 * without Command is left out.
 */
function acceleratorOf(shortcut?: string): string | undefined {
  if (!shortcut || (onMac() && !shortcut.includes('Mod+'))) return undefined
  return shortcut.replace('Mod+', 'CmdOrCtrl+').replace(/\+$/, 'Plus').replace('Arrow', '')
}

function itemsOf({ groups }: MenuModel): MenuItemModel[] {
  return groups.flat().flatMap((entry) => ('groups' in entry ? itemsOf(entry) : [entry]))
}

/** What each system expects at the foot of a menu. */
function standardItems(menu: string): Item[] {
  if (menu === 'File') return [SEPARATOR, { role: onMac() ? 'close' : 'quit' }]
  if (menu === 'View') {
    // The installed app omits the developer tools, since the shortcut of a hidden item would still work.
    const tools: Item[] = app.isPackaged ? [] : [{ role: 'toggleDevTools' }]
    return [SEPARATOR, { role: 'togglefullscreen' }, ...tools]
  }
  return menu === 'Help' && !onMac() ? [SEPARATOR, { role: 'about' }] : []
}

/** The native menus, as the page describes them. */
export class NativeMenus {
  private menu?: Menu
  private layout = ''
  private openSheets = 0

  constructor(private readonly window: BrowserWindow) {
    app.setAboutPanelOptions({ applicationName: 'Farfield', applicationVersion: app.getVersion() })
    // Electron's default menu would offer Reload until the page has started.
    this.update([{ label: 'File', groups: [] }])
    window.on('sheet-begin', () => this.countSheet(1))
    window.on('sheet-end', () => this.countSheet(-1))
  }

  /** Rebuilding closes an open menu, so if only `enabled` or `checked` has changed, the items are updated in place. */
  update(menus: MenuModel[]): void {
    const layout = JSON.stringify(menus, (key, value: unknown) => (['enabled', 'checked'].includes(key) ? 0 : value))
    if (layout !== this.layout) {
      this.layout = layout
      this.menu = Menu.buildFromTemplate(this.template(menus))
      if (this.openSheets === 0) Menu.setApplicationMenu(this.menu)
      return
    }
    for (const { id, enabled, checked = false } of menus.flatMap(itemsOf)) {
      const item = this.menu?.getMenuItemById(id)
      if (item) Object.assign(item, { enabled, checked })
    }
  }

  /**
   * On macOS a dialog is a sheet on the window, and its text fields get ⌘A, ⌘X and the like from the menu bar. So while
   * one is open, the standard Edit menu replaces the page's menus, whose keys would act on the scene.
   */
  private countSheet(change: 1 | -1): void {
    this.openSheets = Math.max(0, this.openSheets + change)
    if (this.openSheets > 0)
      Menu.setApplicationMenu(Menu.buildFromTemplate([{ role: 'appMenu' }, { role: 'editMenu' }]))
    else if (this.menu) Menu.setApplicationMenu(this.menu)
  }

  private template(menus: MenuModel[]): Item[] {
    const keys = new Set<string>()
    const bar = menus.map((menu): Item => {
      // A menu's access key is the first letter of its label that no earlier menu has taken.
      const key = [...menu.label].find((letter) => /\w/.test(letter) && !keys.has(letter.toLowerCase()))
      if (key) keys.add(key.toLowerCase())
      const label = key ? escapeAmpersands(menu.label).replace(key, `&${key}`) : escapeAmpersands(menu.label)
      return { label, submenu: [...this.entries(menu), ...standardItems(menu.label)] }
    })
    return onMac() ? [{ role: 'appMenu' }, ...bar.slice(0, -1), { role: 'windowMenu' }, ...bar.slice(-1)] : bar
  }

  private entries({ groups }: MenuModel): Item[] {
    const entry = (model: MenuModel | MenuItemModel): Item =>
      'groups' in model ? { label: escapeAmpersands(model.label), submenu: this.entries(model) } : this.item(model)
    return groups.flatMap((group) => [SEPARATOR, ...group.map(entry)]).slice(1)
  }

  private item({ id, label, shortcut, enabled, checked, role }: MenuItemModel): Item {
    const shown = {
      id,
      label: escapeAmpersands(label),
      enabled,
      accelerator: acceleratorOf(shortcut),
      registerAccelerator: false,
    }
    if (role) return { ...shown, role }
    return {
      ...shown,
      ...(checked !== undefined && { type: 'checkbox', checked }),
      click: (item) => {
        // Electron has already toggled the tick. Undo that, since the page decides the state.
        if (checked !== undefined) item.checked = !item.checked
        notify(this.window, 'menuCommand', id)
      },
    }
  }
}
