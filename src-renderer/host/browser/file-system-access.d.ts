// The parts of the File System Access API that only Chromium has, and that TypeScript's own declarations leave out.
interface FilePickerOptions {
  suggestedName?: string
  types: { description: string; accept: Record<string, string[]> }[]
}

interface Window {
  showOpenFilePicker?(options: FilePickerOptions): Promise<FileSystemFileHandle[]>
  showSaveFilePicker?(options: FilePickerOptions): Promise<FileSystemFileHandle>
}

interface FileSystemHandle {
  requestPermission?(options: { mode: 'read' | 'readwrite' }): Promise<PermissionState>
}

interface DataTransferItem {
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>
}
