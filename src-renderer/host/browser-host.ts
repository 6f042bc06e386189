import type { FileContent, FileType, Host, OpenedFile } from '../../src-shared/host'
import { askAboutUnsaved } from './unsaved-prompt'

const DOWNLOAD_LIFETIME_MS = 60_000

/** The host in an ordinary browser: files come in by the file chooser and go out as downloads. */
export function createBrowserHost(): Host {
  let unsaved = false
  window.addEventListener('beforeunload', (event) => {
    if (unsaved) event.preventDefault()
  })

  return {
    async openFile(type): Promise<OpenedFile | null> {
      const file = await chooseFile(type)
      return file && { id: file.name, name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }
    },
    save: async (file, content) => download(file.name, content),
    async saveAs({ suggestedName, content }) {
      download(suggestedName, content)
      return { id: suggestedName, name: suggestedName }
    },
    async exportFile({ suggestedName, content }): Promise<string> {
      download(suggestedName, content)
      return suggestedName
    },
    askAboutUnsaved,
    setDocument({ title, edited }): void {
      unsaved = edited
      document.title = `${edited ? '• ' : ''}${title} – Farfield`
    },
    onMenuCommand: () => () => {},
    onOpenFile: () => () => {},
  }
}

function chooseFile({ extensions }: FileType): Promise<File | null> {
  const input = document.createElement('input')
  input.type = 'file'
  input.accept = extensions.map((extension) => `.${extension}`).join(',')
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve(input.files?.[0] ?? null))
    input.addEventListener('cancel', () => resolve(null))
    input.click()
  })
}

function download(name: string, content: FileContent): void {
  const link = document.createElement('a')
  const part = typeof content === 'string' ? content : new Uint8Array(content)
  link.href = URL.createObjectURL(new Blob([part], { type: 'application/octet-stream' }))
  link.download = name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFETIME_MS)
}
