import { DATA_FILES, type SolvedData } from '@shared/io/export/data-files'
import type { FileContent } from '@shared/host'
import { writeFolder } from './output-folder'

/** Each file is either written or removed, so that none is left over from an earlier scene. */
export async function writeResultFiles(folder: string, data: SolvedData): Promise<void> {
  const files: Record<string, FileContent | null> = {}
  for (const [name, { applies, absence, write }] of Object.entries(DATA_FILES)) {
    files[name] = applies?.(data.scene) === false || absence?.(data) ? null : await write(data)
  }
  await writeFolder(folder, files)
}
