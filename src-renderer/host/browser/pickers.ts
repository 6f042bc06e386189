import type { FileContent, FileType } from '@shared/host'

const DOWNLOAD_LIFETIME_MS = 60_000

const dotted = ({ extensions }: FileType): string[] => extensions.map((extension) => `.${extension}`)

export function pickerOptions(type: FileType): FilePickerOptions {
  // A known media type would bring in extensions of its own.
  return { types: [{ description: type.description, accept: { 'application/x-farfield': dotted(type) } }] }
}

export function nullIfCancelled(error: unknown): null {
  if (error instanceof DOMException && error.name === 'AbortError') return null
  throw error
}

export const asBlob = (content: FileContent): Blob =>
  new Blob([typeof content === 'string' ? content : new Uint8Array(content)], { type: 'application/octet-stream' })

/** The file chooser that every browser has. It gives no way back to the file. */
export function chooseFile(type: FileType): Promise<File | null> {
  const input = document.createElement('input')
  input.type = 'file'
  input.accept = dotted(type).join(',')
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve(input.files?.[0] ?? null))
    input.addEventListener('cancel', () => resolve(null))
    input.click()
  })
}

export function download(name: string, content: FileContent): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(asBlob(content))
  link.download = name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFETIME_MS)
}
