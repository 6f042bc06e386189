import { expect, test, vi } from 'vitest'
import { CONTENT_SECURITY_POLICY } from '@main/files/content-security-policy'
import { isPrevented } from './support/electron-stand-in'
import { launchShell } from './support/launch-shell'

test('the window is sandboxed and isolated, and its page gets the Host alone', async () => {
  const { window, seen, host } = await launchShell()
  expect(window.options.webPreferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false })
  expect(Object.keys(seen.page)).toEqual(['farfieldHost'])
  expect(Object.keys(host).sort().join(' ')).toBe(
    'abandonedDrafts addRecent askAboutUnsaved claimDropped clearRecent copyImage copyText exportFile forgetDraft ' +
      'keepDraft keepOpen onMenuCommand onOpenFile openFile openRecent pasteText recentFiles reopen save saveAs ' +
      'setDocument setMenus',
  )
})

test('the page and its script come from a standard, secure scheme under the policy', async () => {
  const { window, seen } = await launchShell()
  const [{ scheme, privileges }] = seen.schemes
  expect(privileges).toMatchObject({ standard: true, secure: true, supportFetchAPI: true })
  expect(privileges.bypassCSP).toBeUndefined()

  const get = (url) => seen.protocols.get(scheme)(new Request(new URL(url, window.url)))
  const page = await get('')
  expect(page.headers.get('Content-Security-Policy')).toBe(CONTENT_SECURITY_POLICY)
  const script = await get(/src="([^"]+\.js)"/.exec(await page.text())[1])
  expect(script.headers.get('Content-Type')).toMatch(/^text\/javascript/)
  expect((await get('..%2Fmain%2Findex.js')).status).toBe(404)
  expect((await get(`${scheme}://elsewhere/index.html`)).status).toBe(404)
})

test('navigation, new windows, permissions and the network are refused', async () => {
  const { window, session } = await launchShell()
  const { webContents } = window
  for (const event of ['will-navigate', 'will-frame-navigate', 'will-attach-webview']) {
    expect(isPrevented(webContents, event)).toBe(true)
  }
  expect(webContents.setWindowOpenHandler.mock.lastCall[0]({})).toEqual({ action: 'deny' })

  const { setPermissionCheckHandler, setPermissionRequestHandler, webRequest } = session.defaultSession
  const answer = vi.fn()
  expect(setPermissionCheckHandler.mock.lastCall[0](webContents, 'media')).toBe(false)
  setPermissionRequestHandler.mock.lastCall[0](webContents, 'media', answer)
  expect(answer).toHaveBeenLastCalledWith(false)
  const [filter, onRequest] = webRequest.onBeforeRequest.mock.lastCall
  expect(filter.urls).toContain('https://*/*')
  onRequest({}, answer)
  expect(answer).toHaveBeenLastCalledWith({ cancel: true })
  expect(session.defaultSession.setSpellCheckerLanguages).toHaveBeenCalledWith([])
})

test('only the top frame of the workbench is answered', async () => {
  const { window, seen } = await launchShell()
  const own = { sender: window.webContents, senderFrame: { parent: null, url: window.url } }
  const strangers = [
    { ...own, sender: {} },
    { ...own, senderFrame: null },
    { ...own, senderFrame: { parent: {}, url: window.url } },
    { ...own, senderFrame: { parent: null, url: 'about:blank' } },
  ]
  expect(await seen.handlers.get('takeFilesToOpen')(own)).toEqual({ value: [] })
  for (const handler of seen.handlers.values()) {
    for (const event of strangers) await expect(handler(event)).rejects.toThrow('only for the workbench')
  }
  window.destroy()
  await expect(seen.handlers.get('keepDraft')(own, null)).rejects.toThrow('only for the workbench')
})
