import { EventEmitter } from 'node:events'
import { vi } from 'vitest'

/** Emits an event that listeners may prevent, and tells whether one did. */
export function isPrevented(emitter, name, ...args) {
  const event = { preventDefault: vi.fn() }
  emitter.emit(name, event, ...args)
  return event.preventDefault.mock.calls.length > 0
}

const everyItem = (items) => items.flatMap((item) => [item, ...everyItem(item.submenu ?? [])])

/** The part of Electron that the shell and the preload use, with the two ends of IPC joined. */
export function electronStandIn(userData) {
  const seen = { ready: false, windows: [], handlers: new Map(), protocols: new Map(), schemes: [], menu: [], page: {} }
  const app = Object.assign(new EventEmitter(), {
    whenReady: () => Promise.resolve().then(() => void (seen.ready = true)),
    requestSingleInstanceLock: vi.fn(() => true),
    setAppUserModelId: vi.fn(),
    getPath: (name) => ({ userData })[name],
    getVersion: () => '1.0.0',
    setAboutPanelOptions: vi.fn(),
    quit: vi.fn(),
    exit: vi.fn(),
  })
  const ipcRenderer = Object.assign(new EventEmitter(), {
    async invoke(channel, ...args) {
      const [{ contents, url }] = seen.windows
      const event = { sender: contents, senderFrame: { parent: null, url } }
      return structuredClone(await seen.handlers.get(channel)(event, ...structuredClone(args)))
    },
  })

  class BrowserWindow extends EventEmitter {
    destroyed = false
    visible = false
    contents = Object.assign(new EventEmitter(), {
      send: (channel, ...args) => ipcRenderer.emit(channel, { sender: ipcRenderer }, ...args),
      setWindowOpenHandler: vi.fn(),
      reload: vi.fn(),
      forcefullyCrashRenderer: () => this.contents.emit('render-process-gone', {}, { reason: 'killed' }),
    })
    setTitle = vi.fn()
    setDocumentEdited = vi.fn()
    focus = vi.fn()
    show = () => void (this.visible = true)
    isVisible = () => this.visible
    isMinimized = () => false
    isDestroyed = () => this.destroyed
    destroy = () => void (this.destroyed = true)
    close = () => void (isPrevented(this, 'close') || this.destroy())

    get webContents() {
      if (this.destroyed) throw new TypeError('Object has been destroyed')
      return this.contents
    }

    async loadURL(url) {
      this.url = url
    }

    constructor(options) {
      super()
      if (!seen.ready) throw new Error('A window was made before the app was ready.')
      this.options = options
      seen.windows.push(this)
      app.emit('web-contents-created', {}, this.webContents)
    }
  }

  const electron = {
    app,
    BrowserWindow,
    ipcRenderer,
    ipcMain: { handle: (channel, handler) => seen.handlers.set(channel, handler) },
    contextBridge: { exposeInMainWorld: (name, api) => (seen.page[name] = api) },
    dialog: { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showMessageBox: vi.fn(), showErrorBox: vi.fn() },
    Menu: {
      buildFromTemplate: (items) => ({
        items,
        popup: () => void (seen.popup = items),
        getMenuItemById: (id) => everyItem(items).find((item) => item.id === id),
      }),
      setApplicationMenu: (menu) => void (seen.menu = menu),
    },
    clipboard: {
      write: async (items) => void (seen.clipboard = items),
      writeText: async (text) => void (seen.clipboard = text),
      readText: async () => seen.clipboard,
    },
    ClipboardItem: function (data) {
      this.data = data
    },
    screen: { getPrimaryDisplay: () => ({ workAreaSize: { width: 1366, height: 728 } }) },
    webUtils: { getPathForFile: vi.fn(() => '') },
    protocol: {
      registerSchemesAsPrivileged(schemes) {
        if (seen.ready) throw new Error('Schemes were registered after the app was ready.')
        seen.schemes = schemes
      },
      handle: (scheme, handler) => seen.protocols.set(scheme, handler),
    },
    session: {
      defaultSession: {
        setPermissionRequestHandler: vi.fn(),
        setPermissionCheckHandler: vi.fn(),
        setSpellCheckerEnabled: vi.fn(),
        setSpellCheckerLanguages: vi.fn(),
        webRequest: { onBeforeRequest: vi.fn() },
      },
    },
  }
  return { electron, seen }
}
