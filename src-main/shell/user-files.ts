import { dialog, type BrowserWindow, type FileFilter } from 'electron'
import { basename, dirname, join } from 'node:path'
import type { FileContent, FileRef, FileType, NewFile, OpenedFile } from '../../src-shared/host'
import { readInput } from '../files/read-input'
import { writeAtomically } from '../files/write-atomically'

const filterOf = ({ description, extensions }: FileType): FileFilter => ({ name: description, extensions })

/** Scene names become suggested file names, and may hold what no file name can. */
const asFileName = (name: string): string => name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-')

/** The files that the user has chosen. Paths stay here; the page gets an id for each. */
export class UserFiles {
  private readonly paths = new Map<string, string>()
  private lastFolder?: string

  constructor(private readonly window: BrowserWindow) {}

  async open(type: FileType): Promise<OpenedFile | null> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      defaultPath: this.lastFolder,
      filters: [filterOf(type), { name: 'All files', extensions: ['*'] }],
      properties: ['openFile'],
    })
    return canceled ? null : this.read(filePaths[0])
  }

  read(path: string): OpenedFile {
    return { bytes: readInput(path), ...this.remember(path) }
  }

  pathOf({ id, name }: FileRef): string {
    const path = this.paths.get(id)
    if (!path) throw new Error(`${name} was not opened in this window; use Save As`)
    return path
  }

  async save(file: FileRef, content: FileContent): Promise<void> {
    await writeAtomically(this.pathOf(file), content)
  }

  async saveAs(file: NewFile): Promise<FileRef | null> {
    const path = await this.writeWhereChosen(file)
    return path === null ? null : this.remember(path)
  }

  async export(file: NewFile): Promise<string | null> {
    const path = await this.writeWhereChosen(file)
    return path === null ? null : basename(path)
  }

  private async writeWhereChosen({ suggestedName, type, content }: NewFile): Promise<string | null> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      defaultPath: join(this.lastFolder ?? '', asFileName(suggestedName)),
      filters: [filterOf(type)],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    })
    if (canceled) return null
    await writeAtomically(filePath, content)
    this.lastFolder = dirname(filePath)
    return filePath
  }

  remember(path: string): FileRef {
    const id = crypto.randomUUID()
    this.paths.set(id, path)
    this.lastFolder = dirname(path)
    return { id, name: basename(path) }
  }
}
