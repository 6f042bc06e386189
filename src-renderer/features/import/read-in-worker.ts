import { wrap } from 'comlink'
import type { NamedBytes } from '@shared/host'
import type { ImportOptions } from '@shared/io/import/types'
import { watchWorker } from '@shared/worker-watch'
import type { previewImport, PreviewOutcome } from './preview'

/** Each reading has a worker of its own, since ending the worker is the only way to stop one. */
export function readInWorker(file: NamedBytes, options: ImportOptions, signal: AbortSignal): Promise<PreviewOutcome> {
  let end: (() => void) | undefined
  return new Promise<PreviewOutcome>((resolve, reject) => {
    const worker = new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module' })
    end = watchWorker(worker, 'The reader', reject)
    signal.addEventListener('abort', () => reject(signal.reason))
    // The bytes are copied, not transferred: each change of an option reads them again.
    wrap<typeof previewImport>(worker)(file.bytes, file.name, options).then(resolve, reject)
  }).finally(() => end?.())
}
