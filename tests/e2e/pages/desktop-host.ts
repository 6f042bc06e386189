/** Stands in for Electron's preload, in the page: give it to `addInitScript`. */
export function installDesktopHost() {
  window.saves = []
  window.farfieldHost = {
    setMenus: (menus) => (window.menus = structuredClone(menus)),
    onMenuCommand: (listener) => (window.sendCommand = listener),
    onOpenFile: (listener) => (window.sendFile = listener),
    setDocument: (state) => (window.documentState = state),
    save: async (file, content) => window.saves.push({ file, scene: JSON.parse(content) }),
    keepOpen: () => {},
    recentFiles: async () => [],
    addRecent: async () => {},
    abandonedDrafts: async () => [],
    keepDraft: async () => {},
  }
}
