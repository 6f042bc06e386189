import type { FileContent, FileRef, FileType, Host, NewFile, OpenedFile, RecentFile, SaveOutcome } from '@shared/host'
import { askAboutChanged } from '@renderer/host/questions'
import { asBlob, chooseFile, download, nullIfCancelled, pickerOptions } from './pickers'
import { bytesOf, differsFrom, isMissing, isSameCopy, placeOf, readPlace, writePlace, type Place } from './place'
import { RecentPlaces } from './recent-places'

type FileCalls = 'openFile' | 'reopen' | 'save' | 'saveAs' | 'exportFile' | 'claimDropped'
type RecentCalls = 'recentFiles' | 'addRecent' | 'openRecent' | 'clearRecent'

interface KnownFile {
  place: Place
  /** What it held when it was last read or written. */
  bytes: Uint8Array
}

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
  const known = new Map<string, KnownFile>()
  const recent = new RecentPlaces()

  // A dropped file's handle can be asked for only during the event.
  let dropped: Promise<FileSystemHandle | null> | undefined
  const noteDrop = ({ dataTransfer }: DragEvent): void => {
    const item = [...(dataTransfer?.items ?? [])].find(({ kind }) => kind === 'file')
    dropped = item?.getAsFileSystemHandle?.().catch(() => null)
  }
  window.addEventListener('drop', noteDrop, { capture: true })

  function issue(place: Place, bytes: Uint8Array): FileRef {
    const id = crypto.randomUUID()
    known.set(id, { place, bytes })
    return { id, name: place.name }
  }

  function find({ id, name }: FileRef): KnownFile {
    const file = known.get(id)
    if (!file) throw new Error(`${name} was not opened in this window; use Save as`)
    return file
  }

  async function open(place: Place): Promise<OpenedFile> {
    const bytes = await readPlace(place)
    return { bytes, ...issue(place, bytes) }
  }

  async function save(file: KnownFile, content: FileContent): Promise<SaveOutcome> {
    const { place, bytes } = file
    const choice = (await differsFrom(place, bytes)) ? await askAboutChanged(place.name) : 'replace'
    if (choice !== 'replace') return choice
    const twins = [...known.values()].filter((other) => isSameCopy(other.place, place))
    await writePlace(place, content)
    for (const twin of twins) twin.place = place
    file.bytes = await bytesOf(asBlob(content))
    return 'saved'
  }

  return {
    openFile: (type) => pickToOpen(type).then((place) => place && open(place)),
    reopen: async (file) => open(find(file).place),
    save: async (file, content) => save(find(file), content),
    async saveAs(file): Promise<FileRef | null> {
      const place = await pickToSave(file)
      if (place) await writePlace(place, file.content)
      return place && issue(place, await bytesOf(asBlob(file.content)))
    },
    // A picker opens only just after a click, and an export may take longer than that to make.
    async exportFile({ suggestedName, content }): Promise<string> {
      download(suggestedName, content)
      return suggestedName
    },
    async claimDropped(file): Promise<FileRef> {
      const handle = await dropped
      const isOnDisk = handle && handle.name === file.name && handle instanceof FileSystemFileHandle
      const bytes = await bytesOf(file)
      return issue(isOnDisk ? placeOf(handle) : { name: file.name, copy: bytes }, bytes)
    },
    async recentFiles(): Promise<RecentFile[]> {
      const list = await recent.list()
      return list.map(({ id, place }) => ({ id, name: place.name, folder: 'copy' in place ? 'copy' : undefined }))
    },
    addRecent: async (file) => recent.add(find(file).place),
    async openRecent(id): Promise<OpenedFile> {
      const entry = (await recent.list()).find((candidate) => candidate.id === id)
      if (!entry) throw new Error('It is no longer among the recent files.')
      return open(entry.place).catch(async (error: unknown) => {
        if (!isMissing(error)) throw error
        await recent.remove(id)
        throw new Error('It has been moved or deleted.', { cause: error })
      })
    },
    clearRecent: () => recent.replace([]),
  }
}
