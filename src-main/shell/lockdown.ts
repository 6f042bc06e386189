import type { Session, WebContents } from 'electron'

const REMOTE_URLS = ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*']

/** The workbench is offline and needs no permission. This backs up the content security policy. */
export function lockDownSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false))
  session.setPermissionCheckHandler(() => false)
  session.webRequest.onBeforeRequest({ urls: REMOTE_URLS }, (_details, answer) => answer({ cancel: true }))
  // The spell checker downloads its dictionaries, and may do so even when it is off.
  session.setSpellCheckerEnabled(false)
  session.setSpellCheckerLanguages([])
}

/** The page stays where it is and opens nothing, whatever is clicked or dropped on it. */
export function lockDownContents(contents: WebContents): void {
  contents.on('will-navigate', (event) => event.preventDefault())
  contents.on('will-frame-navigate', (event) => event.preventDefault())
  contents.on('will-attach-webview', (event) => event.preventDefault())
  contents.setWindowOpenHandler(() => ({ action: 'deny' }))
}
