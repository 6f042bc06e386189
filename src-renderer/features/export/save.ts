import type { FileContent } from '@shared/host'
import { host } from '@renderer/host'
import { fileStem } from '@shared/text/file-name'
import { useDocumentStore } from '@renderer/scene/document-store'

/** Asks where to put a file, offering the scene's name with an ending such as 'field.vtk'. Says what was done, if anything. */
export async function saveExport(ending: string, format: string, content: FileContent): Promise<string | null> {
  const name = await host.exportFile({
    suggestedName: `${fileStem(useDocumentStore().title)}-${ending}`,
    type: { description: `${format} file`, extensions: [ending.slice(ending.lastIndexOf('.') + 1)] },
    content,
  })
  return name && `Exported ${name}`
}
