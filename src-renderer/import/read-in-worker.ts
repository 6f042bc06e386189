import { wrap } from 'comlink'
import type { NamedBytes } from '../../src-shared/host'
import type { ImportOptions } from '../../src-shared/import/types'
import type { previewImport, PreviewOutcome } from './preview'

/** Each reading has a worker of its own, since ending the worker is the only way to stop one. */
export function readInWorker(file: NamedBytes, options: ImportOptions, signal: AbortSignal): Promise<PreviewOutcome> {
  const worker = new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module' })
  return new Promise<PreviewOutcome>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason))
    worker.onerror = (event): void => {
      event.preventDefault()
      reject(new Error(event.message || 'The reader could not be started.'))
    }
    wrap<typeof previewImport>(worker)(file.bytes, file.name, options).then(resolve, reject)
  }).finally(() => worker.terminate())
}
