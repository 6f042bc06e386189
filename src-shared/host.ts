/** What the native menus ask of the workbench. */
export const MENU_COMMANDS = [
  'new',
  'open',
  'import',
  'save',
  'save-as',
  'export-svg',
  'export-png',
  'export-csv',
  'undo',
  'redo',
  'solve',
  'verify',
  'cancel',
  'zoom-in',
  'zoom-out',
  'zoom-to-fit',
] as const
export type MenuCommand = (typeof MENU_COMMANDS)[number]

/** A file that the user chose. The page never sees its path, so it cannot name a place to write to. */
export interface FileRef {
  /** Means something only to the host that issued it. */
  id: string
  /** Without its folder. */
  name: string
}

/** All that is known of a file dropped on the window. */
export interface NamedBytes {
  name: string
  bytes: Uint8Array
}

export interface OpenedFile extends FileRef, NamedBytes {}

/** A kind of file, as a dialog offers it. Extensions have no dot. */
export interface FileType {
  description: string
  extensions: string[]
}

export const SCENE_FILE: FileType = { description: 'Farfield scene', extensions: ['json'] }
export const OUTLINE_FILE: FileType = {
  description: 'Drawing or list of points',
  extensions: ['dxf', 'svg', 'csv', 'tsv', 'txt', 'dat'],
}

/** Text is written as UTF-8. */
export type FileContent = string | Uint8Array

export interface NewFile {
  suggestedName: string
  type: FileType
  content: FileContent
}

export interface DocumentState {
  title: string
  /** While true the title has a mark, and closing the window asks first. On "Save" the host sends `save`. */
  edited: boolean
}

export type UnsavedChoice = 'save' | 'discard' | 'cancel'
export type Unsubscribe = () => void

/**
 * All that the workbench needs from its surroundings. Electron's preload exposes it as `window.farfieldHost`.
 * A cancelled dialog gives null; a failure rejects with a message fit to show.
 */
export interface Host {
  openFile(type: FileType): Promise<OpenedFile | null>
  /** Writes over a file from `openFile`, `saveAs` or `onOpenFile`: in full or not at all. */
  save(file: FileRef, content: FileContent): Promise<void>
  saveAs(file: NewFile): Promise<FileRef | null>
  /** Like `saveAs`, for a file that is not written again. Gives the name that the user chose. */
  exportFile(file: NewFile): Promise<string | null>
  /** Asks what to do with unsaved work before another scene replaces it. */
  askAboutUnsaved(title: string): Promise<UnsavedChoice>
  setDocument(state: DocumentState): void
  onMenuCommand(listener: (command: MenuCommand) => void): Unsubscribe
  /** Files that the system asks to open. Those that came before the first listener are kept for it. */
  onOpenFile(listener: (file: OpenedFile) => void): Unsubscribe
}
