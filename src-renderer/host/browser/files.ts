import type { FileRef, FileType, Host, NewFile, OpenedFile, RecentFile } from '@shared/host'
import { chooseFile, download, nullIfCancelled, pickerOptions } from './pickers'
import { bytesOf, placeOf, readPlace, writePlace, type Place } from './place'
import { RecentPlaces } from './recent-places'

type FileCalls = 'openFile' | 'save' | 'saveAs' | 'exportFile' | 'claimDropped'
type RecentCalls = 'recentFiles' | 'addRecent' | 'openRecent' | 'clearRecent'

async function pickToOpen(type: FileType): Promise<Place | null> {
  if (window.showOpenFilePicker) {
    const handles = await window.showOpenFilePicker(pickerOptions(type)).catch(nullIfCancelled)
    return handles && placeOf(handles[0])
  }
  const file = await chooseFile(type)
  return file && { name: file.name, copy: await bytesOf(file) }
}

async function pickToSave({ suggestedName, type }: NewFile): Promise<Place | null> {
  if (!window.showSaveFilePicker) return { name: suggestedName, copy: new Uint8Array() }
  const handle = await window.showSaveFilePicker({ suggestedName, ...pickerOptions(type) }).catch(nullIfCancelled)
  return handle && placeOf(handle)
}

/** Scenes are saved in place where the browser has the File System Access API, and as downloads elsewhere. */
export function browserFiles(): Pick<Host, FileCalls | RecentCalls> {
  const places = new Map<string, Place>()
  const recent = new RecentPlaces()

  // A dropped file's handle can be asked for only during the event.
  let dropped: Promise<FileSystemHandle | null> | undefined
  const noteDrop = ({ dataTransfer }: DragEvent): void => {
    const item = [...(dataTransfer?.items ?? [])].find(({ kind }) => kind === 'file')
    dropped = item?.getAsFileSystemHandle?.().catch(() => null)
  }
  window.addEventListener('drop', noteDrop, { capture: true })

  function issue(place: Place): FileRef {
    const id = crypto.randomUUID()
    places.set(id, place)
    return { id, name: place.name }
  }

  function find({ id, name }: FileRef): Place {
    const place = places.get(id)
    if (!place) throw new Error(`${name} was not opened in this window; use Save as`)
    return place
  }

  const open = async (place: Place): Promise<OpenedFile> => ({ bytes: await readPlace(place), ...issue(place) })

  return {
    openFile: (type) => pickToOpen(type).then((place) => place && open(place)),
    save: async (file, content) => writePlace(find(file), content),
    async saveAs(file): Promise<FileRef | null> {
      const place = await pickToSave(file)
      if (place) await writePlace(place, file.content)
      return place && issue(place)
    },
    // A picker opens only just after a click, and an export may take longer than that to make.
    async exportFile({ suggestedName, content }): Promise<string> {
      download(suggestedName, content)
      return suggestedName
    },
    async claimDropped(file): Promise<FileRef> {
      const handle = await dropped
      const isOnDisk = handle && handle.name === file.name && handle instanceof FileSystemFileHandle
      return issue(isOnDisk ? placeOf(handle) : { name: file.name, copy: await bytesOf(file) })
    },
    async recentFiles(): Promise<RecentFile[]> {
      const list = await recent.list()
      return list.map(({ id, place }) => ({ id, name: place.name, folder: 'copy' in place ? 'copy' : undefined }))
    },
    addRecent: async (file) => recent.add(find(file)),
    async openRecent(id): Promise<OpenedFile> {
      const entry = (await recent.list()).find((candidate) => candidate.id === id)
      if (!entry) throw new Error('It is no longer among the recent files.')
      return open(entry.place).catch(async (error: unknown) => {
        if (!(error instanceof DOMException && error.name === 'NotFoundError')) throw error
        await recent.remove(id)
        throw new Error('It has been moved or deleted.', { cause: error })
      })
    },
    clearRecent: () => recent.replace([]),
  }
}
