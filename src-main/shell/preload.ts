import { contextBridge, ipcRenderer, webUtils, type IpcRendererEvent } from 'electron'
import type { Host, OpenedFile, Unsubscribe } from '@shared/host'
import type { Answer, Notice, Request } from './channels'

async function ask<Value>(request: Request, ...args: unknown[]): Promise<Value> {
  const answer: Answer<Value> = await ipcRenderer.invoke(request, ...args)
  if ('failure' in answer) throw new Error(answer.failure)
  return answer.value
}

function listen<Value>(notice: Notice, listener: (value: Value) => void): Unsubscribe {
  // The event stays here: its `sender` would give the page all of IPC.
  const forward = (_event: IpcRendererEvent, value: Value): void => listener(value)
  ipcRenderer.on(notice, forward)
  return () => void ipcRenderer.removeListener(notice, forward)
}

const host: Host = {
  openFile: (type) => ask('openFile', type),
  reopen: (file) => ask('reopen', file),
  save: (file, content) => ask('save', file, content),
  saveAs: (file) => ask('saveAs', file),
  exportFile: (file) => ask('exportFile', file),
  askAboutUnsaved: (title) => ask('askAboutUnsaved', title),
  setDocument: (state) => void ask('setDocument', state),
  keepOpen: () => void ask('keepOpen'),
  async claimDropped(file) {
    // Only a file that came from the disk has a path, so the page cannot make one up.
    const path = webUtils.getPathForFile(file)
    return path ? ask('claimDropped', path) : null
  },
  recentFiles: () => ask('recentFiles'),
  addRecent: (file) => ask('addRecent', file),
  openRecent: (id) => ask('openRecent', id),
  clearRecent: () => ask('clearRecent'),
  keepDraft: (draft) => ask('keepDraft', draft),
  abandonedDrafts: () => ask('abandonedDrafts'),
  forgetDraft: (id) => ask('forgetDraft', id),
  copyImage: (png) => ask('copyImage', png),
  copyText: (text) => ask('copyText', text),
  pasteText: () => ask('pasteText'),
  setMenus: (menus) => void ask('setMenus', menus),
  onMenuCommand: (listener) => listen('menuCommand', listener),
  onOpenFile(listener) {
    const collect = async (): Promise<void> => {
      for (const file of await ask<OpenedFile[]>('takeFilesToOpen')) listener(file)
    }
    void collect()
    return listen('filesWaiting', collect)
  },
}

contextBridge.exposeInMainWorld('farfieldHost', host)
