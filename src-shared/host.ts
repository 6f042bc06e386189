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

export const SCENE_FILE: FileType = { description: 'Farfield scene', extensions: ['farfield', 'json'] }
export const OUTLINE_FILE: FileType = {
  description: 'Drawing or list of points',
  extensions: ['dxf', 'svg', 'csv', 'tsv', 'txt', 'dat'],
}
export const CURVE_FILE: FileType = {
  description: 'Table of measurements',
  extensions: ['csv', 'tsv', 'txt', 'dat', 'frd'],
}

export const TABLE_FILE: FileType = { description: 'Table of numbers', extensions: ['csv', 'tsv', 'txt', 'dat'] }
export const MAP_FILE: FileType = { description: 'Picture or table', extensions: ['png', ...TABLE_FILE.extensions] }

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

export const RECENT_FILE_COUNT = 10

export interface RecentFile extends FileRef {
  /** The name of its folder, where the host knows it: two files may be called the same. */
  folder?: string
}

/** A copy of unsaved work, against a crash. */
export interface Draft {
  title: string
  /** The name of the file that the scene came from. */
  fileName?: string
  /** In milliseconds since 1970. */
  time: number
  content: string
}

export interface AbandonedDraft extends Draft {
  id: string
}

/** What a menu item does to a text field that has the focus. */
export const TEXT_ROLES = ['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const
export type TextRole = (typeof TEXT_ROLES)[number]

export interface MenuItemModel {
  /** Comes back through `onMenuCommand`. */
  id: string
  label: string
  /** Such as 'Mod+Shift+S', where Mod is Ctrl, or Command on a Mac. */
  shortcut?: string
  enabled: boolean
  checked?: boolean
  /** If set, the host edits the text itself and sends no command. */
  role?: TextRole
}

export interface MenuModel {
  label: string
  /** A rule divides one group from the next. */
  groups: (MenuItemModel | MenuModel)[][]
}

export type UnsavedChoice = 'save' | 'discard' | 'cancel'
/** What to do with a file that has changed since it was opened or last saved. */
export type ChangedFileChoice = 'replace' | 'save-as' | 'cancel'
export type SaveOutcome = 'saved' | Exclude<ChangedFileChoice, 'replace'>

export const changedFileQuestion = (name: string): { message: string; detail: string } => ({
  message: `“${name}” was changed outside this window.`,
  detail: 'Replacing it loses those changes. Save under another name to keep both.',
})

export type Unsubscribe = () => void

/**
 * All that the workbench needs from its surroundings. Electron's preload exposes it as `window.farfieldHost`.
 * A cancelled dialog gives null; a failure rejects with a message fit to show.
 */
export interface Host {
  openFile(type: FileType): Promise<OpenedFile | null>
  /** Reads a file again, as it now is. */
  reopen(file: FileRef): Promise<OpenedFile>
  /**
   * Writes over a file from `openFile`, `saveAs` or `onOpenFile`: in full or not at all.
   * If the file has changed since it was read or written through this reference, the user is asked first.
   */
  save(file: FileRef, content: FileContent): Promise<SaveOutcome>
  saveAs(file: NewFile): Promise<FileRef | null>
  /** Like `saveAs`, for a file that is not written again. Gives the name that the user chose. */
  exportFile(file: NewFile): Promise<string | null>
  /** Asks what to do with unsaved work before another scene replaces it. */
  askAboutUnsaved(title: string): Promise<UnsavedChoice>
  setDocument(state: DocumentState): void
  /** Says that the `save` command has ended with work still unsaved, so a close that waits for it is called off. */
  keepOpen(): void
  /** The page describes the native menus, if there are any, and again whenever they change. */
  setMenus(menus: MenuModel[]): void
  onMenuCommand(listener: (id: string) => void): Unsubscribe
  /** Files that the system asks to open. Those that came before the first listener are kept for it. */
  onOpenFile(listener: (file: OpenedFile) => void): Unsubscribe
  /** A way to save over a file that is being dropped on the window, or null if the host has none. */
  claimDropped(file: File): Promise<FileRef | null>

  /** The latest first. */
  recentFiles(): Promise<RecentFile[]>
  /** Called once a file has proved to be a scene. */
  addRecent(file: FileRef): Promise<void>
  /** A file that has gone is taken off the list. */
  openRecent(id: string): Promise<OpenedFile>
  clearRecent(): Promise<void>

  /** Replaces this window's draft; null removes it. */
  keepDraft(draft: Draft | null): Promise<void>
  /** The drafts of windows that are no more, the latest first. Asked once, as the page starts. */
  abandonedDrafts(): Promise<AbandonedDraft[]>
  forgetDraft(id: string): Promise<void>

  copyImage(png: Uint8Array): Promise<void>
  copyText(text: string): Promise<void>
  pasteText(): Promise<string>
}
