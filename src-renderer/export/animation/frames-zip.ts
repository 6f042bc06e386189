import { strToU8, zipSync } from 'fflate'
import { usePulseStore } from '../../stores/pulse'
import type { Task } from '../figure-kind'
import { stillsOf } from './stills'

const COLUMNS = 1280

export async function pulseFramesZip(task: Task): Promise<Uint8Array> {
  const { result, reel } = usePulseStore().finished()
  const nameOf = (index: number): string => `frame-${String(index).padStart(4, '0')}.png`
  const times = reel.film.times.map((time, index) => `${nameOf(index)},${time}\n`)
  const files: Record<string, Uint8Array> = {
    'times.csv': strToU8(`file,${result.timeUnit === 's' ? 'time (s)' : 'ct (m)'}\n${times.join('')}`),
  }
  const stills = await stillsOf(COLUMNS, task)
  await stills.each(async ({ canvas }, index) => {
    files[nameOf(index)] = new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer())
  })
  // A PNG is packed already.
  return zipSync(files, { level: 0 })
}
