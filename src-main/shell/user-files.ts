import { dialog, type BrowserWindow, type FileFilter } from 'electron'
import { existsSync } from 'node:fs'
import { basename, dirname, extname, join } from 'node:path'
import type { FileContent, FileRef, FileType, NewFile, OpenedFile, SaveOutcome } from '@shared/host'
import { readInput } from '@main/files/read-input'
import { writeAtomically } from '@main/files/write-atomically'
import { askAboutChanged, digestOf, digestOnDisk, hasChanged } from './changed-files'
import type { LastFolder } from './last-folder'
import { WriteQueue } from './write-queue'

const filterOf = ({ description, extensions }: FileType): FileFilter => ({ name: description, extensions })

/** Scene names become suggested file names, and may hold what no file name can. */
const asFileName = (name: string): string => name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-')

/** Linux's dialogs add no extension. Nor is one added here if it names a file, which nobody agreed to replace. */
function withExtension(path: string, { extensions }: FileType): string {
  const full = `${path}.${extensions[0]}`
  return extname(path) || existsSync(path) || existsSync(full) ? path : full
}

/** The files that the user has chosen. Paths stay here; the page gets an id for each. */
export class UserFiles {
  private readonly paths = new Map<string, string>()
  /** By id, a digest of what the file held when it was last read or written. */
  private readonly digests = new Map<string, string | null>()
  private readonly queue = new WriteQueue()

  constructor(
    private readonly window: BrowserWindow,
    private readonly lastFolder: LastFolder,
  ) {}

  async open(type: FileType): Promise<OpenedFile | null> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      defaultPath: this.lastFolder.get(),
      filters: [filterOf(type), { name: 'All files', extensions: ['*'] }],
      properties: ['openFile'],
    })
    return canceled ? null : this.read(filePaths[0])
  }

  read(path: string): OpenedFile {
    const bytes = readInput(path)
    return { bytes, ...this.remember(path, digestOf(bytes)) }
  }

  /** For a file that the page reads itself. */
  claim(path: string): FileRef {
    return this.remember(path, digestOnDisk(path))
  }

  pathOf({ id, name }: FileRef): string {
    const path = this.paths.get(id)
    if (!path) throw new Error(`${name} was not opened in this window; use Save As`)
    return path
  }

  async save(file: FileRef, content: FileContent): Promise<SaveOutcome> {
    const path = this.pathOf(file)
    const write = async (): Promise<SaveOutcome> => {
      await writeAtomically(path, content)
      this.digests.set(file.id, digestOf(content))
      return 'saved'
    }
    // Compared in the queue, so that this window's own earlier save is not taken for a change.
    const outcome = await this.queue.add(async () =>
      hasChanged(path, this.digests.get(file.id) ?? null) ? null : write(),
    )
    if (outcome) return outcome
    const choice = await askAboutChanged(this.window, basename(path))
    return choice === 'replace' ? this.queue.add(write) : choice
  }

  async saveAs(file: NewFile): Promise<FileRef | null> {
    const path = await this.writeWhereChosen(file)
    return path === null ? null : this.remember(path, digestOf(file.content))
  }

  async export(file: NewFile): Promise<string | null> {
    const path = await this.writeWhereChosen(file)
    return path === null ? null : basename(path)
  }

  private async writeWhereChosen({ suggestedName, type, content }: NewFile): Promise<string | null> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      defaultPath: join(this.lastFolder.get() ?? '', asFileName(suggestedName)),
      filters: [filterOf(type)],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    })
    if (canceled) return null
    const path = withExtension(filePath, type)
    await this.queue.add(() => writeAtomically(path, content))
    this.lastFolder.set(dirname(path))
    return path
  }

  private remember(path: string, digest: string | null): FileRef {
    const id = crypto.randomUUID()
    this.paths.set(id, path)
    this.digests.set(id, digest)
    this.lastFolder.set(dirname(path))
    return { id, name: basename(path) }
  }
}
