import type { Host } from '@shared/host'
import { askAboutUnsaved } from '@renderer/host/questions'
import { browserClipboard } from './clipboard'
import { browserDrafts } from './drafts'
import { browserFiles } from './files'

/** The host in an ordinary browser. */
export function createBrowserHost(): Host {
  let unsaved = false
  window.addEventListener('beforeunload', (event) => {
    if (unsaved) event.preventDefault()
  })

  return {
    ...browserFiles(),
    ...browserDrafts(),
    ...browserClipboard(),
    askAboutUnsaved,
    setDocument({ title, edited }): void {
      unsaved = edited
      document.title = `${edited ? '• ' : ''}${title} – Farfield`
    },
    keepOpen: () => {},
    setMenus: () => {},
    onMenuCommand: () => () => {},
    onOpenFile: () => () => {},
  }
}
