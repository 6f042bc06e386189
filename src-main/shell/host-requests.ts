import { app, clipboard, ClipboardItem, dialog, ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron'
import { existsSync } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import * as z from 'zod/mini'
import type { OpenedFile } from '@shared/host'
import type { Answer, Request } from './channels'
import { causeOf } from '@main/files/file-errors'
import { DocumentGuard } from './document-guard'
import { draftId, Drafts, draftSchema } from './drafts'
import { LastFolder } from './last-folder'
import { NativeMenus } from './menu'
import { parseMenus } from './menu-model'
import { WORKBENCH_URL } from './protocol'
import { RecentFiles } from './recent-files'
import type { SystemFiles } from './system-files'
import { UserFiles } from './user-files'
import { notify } from './window'

const fileType = z.object({ description: z.string(), extensions: z.array(z.string()) })
const fileRef = z.object({ id: z.string(), name: z.string() })
const fileContent = z.union([z.string(), z.instanceof(Uint8Array)])
const newFile = z.object({ suggestedName: z.string(), type: fileType, content: fileContent })
const absolutePath = z.string().check(z.refine(isAbsolute))
const documentState = z.object({ title: z.string(), edited: z.boolean() })

/** The main process's half of the Host interface. Arguments are checked, since they come from a web page. */
export function answerHostRequests(window: BrowserWindow, systemFiles: SystemFiles): void {
  const files = new UserFiles(window, new LastFolder(join(app.getPath('userData'), 'last-folder.txt')))
  const recent = new RecentFiles(join(app.getPath('userData'), 'recent-files.json'))
  const drafts = new Drafts(join(app.getPath('userData'), 'drafts'))
  const guard = new DocumentGuard(window, () => drafts.close())
  const menus = new NativeMenus(window)
  window.webContents.on('render-process-gone', () => drafts.abandon())

  const handlers: Record<Request, (...args: unknown[]) => unknown> = {
    openFile: (type) => files.open(fileType.parse(type)),
    reopen: (file) => files.read(files.pathOf(fileRef.parse(file))),
    save: (file, content) => guard.watchSave(files.save(fileRef.parse(file), fileContent.parse(content))),
    saveAs: (file) => guard.watchSave(files.saveAs(newFile.parse(file))),
    exportFile: (file) => files.export(newFile.parse(file)),
    askAboutUnsaved: (title) => guard.askAboutUnsaved(z.string().parse(title)),
    setDocument: (state) => guard.update(documentState.parse(state)),
    keepOpen: () => guard.keepOpen(),
    takeFilesToOpen: () => systemFiles.take().flatMap((path) => readOrShowError(files, path)),
    setMenus: (model) => menus.update(parseMenus(model)),
    claimDropped: (path) => files.claim(absolutePath.parse(path)),
    recentFiles: () => recent.list(),
    addRecent: (file) => recent.add(files.pathOf(fileRef.parse(file))),
    async openRecent(id) {
      const path = recent.pathOf(z.string().parse(id))
      if (!existsSync(path)) await recent.remove(path)
      return files.read(path)
    },
    clearRecent: () => recent.replace([]),
    keepDraft: (draft) => drafts.keep(z.nullable(draftSchema).parse(draft)),
    abandonedDrafts: () => drafts.abandoned(),
    forgetDraft: (id) => drafts.forget(draftId.parse(id)),
    copyImage(png) {
      const image = new Blob([z.instanceof(Uint8Array).parse(png)], { type: 'image/png' })
      return clipboard.write([new ClipboardItem({ [image.type]: image })])
    },
    copyText: (text) => clipboard.writeText(z.string().parse(text)),
    pasteText: () => clipboard.readText(),
  }

  for (const [request, handler] of Object.entries(handlers)) {
    ipcMain.handle(request, async (event, ...args: unknown[]): Promise<Answer<unknown>> => {
      if (!isFromWorkbench(event, window)) throw new Error(`${request} is only for the workbench`)
      try {
        return { value: await handler(...args) }
      } catch (error) {
        return { failure: causeOf(error) }
      }
    })
  }

  systemFiles.onArrival = () => {
    if (window.isDestroyed()) return
    if (window.isMinimized()) window.restore()
    window.focus()
    notify(window, 'filesWaiting')
  }
}

function isFromWorkbench({ sender, senderFrame }: IpcMainInvokeEvent, window: BrowserWindow): boolean {
  if (window.isDestroyed()) return false
  return sender === window.webContents && senderFrame?.parent === null && senderFrame.url.startsWith(WORKBENCH_URL)
}

function readOrShowError(files: UserFiles, path: string): OpenedFile[] {
  try {
    return [files.read(path)]
  } catch (error) {
    dialog.showErrorBox('The file could not be opened', causeOf(error))
    return []
  }
}
