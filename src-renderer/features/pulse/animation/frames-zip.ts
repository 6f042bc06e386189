import { strToU8, zipSync } from 'fflate'
import { csvOf } from '@shared/io/export/csv'
import { usePulseStore } from '@renderer/features/pulse/pulse-store'
import type { Task } from '@shared/task'
import { stillsOf } from './stills'

const COLUMNS = 1280

export async function pulseFramesZip(task: Task): Promise<Uint8Array> {
  const { result, frames } = usePulseStore().finishedWithFrames()
  const nameOf = (index: number): string => `frame-${String(index).padStart(4, '0')}.png`
  const { times } = frames.film
  const table = csvOf([
    { heading: 'file', values: times.map((_, index) => nameOf(index)) },
    { heading: result.timeUnit === 's' ? 'time (s)' : 'c t (m)', values: times },
  ])
  const files: Record<string, Uint8Array> = { 'times.csv': strToU8(table) }
  const stills = await stillsOf(COLUMNS, task)
  await stills.each(async ({ canvas }, index) => {
    files[nameOf(index)] = new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer())
  })
  // A PNG is packed already.
  return zipSync(files, { level: 0 })
}
