import { dialog, type BrowserWindow } from 'electron'
import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { changedFileQuestion, type ChangedFileChoice, type FileContent } from '@shared/host'
import { readInput } from '@main/files/read-input'

const CHOICES: ChangedFileChoice[] = ['save-as', 'replace', 'cancel']

/** Contents are compared, not times: synchronising a folder changes a file's time, and some disks keep coarse ones. */
export const digestOf = (content: FileContent): string => createHash('sha256').update(content).digest('hex')

/** Null if the file cannot be read. */
export function digestOnDisk(path: string): string | null {
  try {
    return digestOf(readInput(path))
  } catch {
    return null
  }
}

/** A file that has gone holds nothing that a save could lose. */
export const hasChanged = (path: string, digest: string | null): boolean =>
  existsSync(path) && digestOnDisk(path) !== digest

export async function askAboutChanged(window: BrowserWindow, name: string): Promise<ChangedFileChoice> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    ...changedFileQuestion(name),
    buttons: ['Save As…', 'Replace', 'Cancel'],
    defaultId: CHOICES.indexOf('save-as'),
    cancelId: CHOICES.indexOf('cancel'),
    noLink: true,
  })
  return CHOICES[response]
}
