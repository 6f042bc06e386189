import { vec } from '@shared/geometry/vec'
import { complex, complexVector } from '@workers/math/complex'
import { intoFrame } from '@workers/scatterer/frame'
import type { GridReader } from '@workers/scatterer/grid-reader'
import { outgoingSampler, type OutgoingWave } from '@workers/waves/outgoing'
import type { CircleRecord } from './circle-record'
import type { FrameAccumulator } from './frame-accumulator'
import type { PulseContext, PulseProblem } from './problem'
import { silenceOf } from './ringing'

export interface MarchedField {
  record: CircleRecord
  reader: GridReader
  snapshots: Float64Array[]
}

/** Fills the frames: within the circle from the grid, and beyond it from the circle's modes. */
export async function exposeMarch(
  problem: PulseProblem,
  marched: MarchedField,
  accumulator: FrameAccumulator,
  { progress }: PulseContext,
): Promise<void> {
  const { record } = marched
  const { frame, radius } = record.circle
  const { x, y } = accumulator.film
  const ranges = x.map((_, i) => Math.hypot(x[i] - frame.centre.x, y[i] - frame.centre.y))
  const outside = [...ranges.keys()].filter((i) => ranges[i] >= radius)
  ranges.forEach((range, i) => range < radius && exposePixel(marched, accumulator, i))

  const farthest = ranges.reduce((most, range) => Math.max(most, range), 0)
  const step = (2 * Math.PI) / (record.span + farthest + radius + silenceOf(problem))
  const wavenumbers = record.wavenumbers(step)
  const sizes = Array.from(record.lines(wavenumbers), ({ wave }) => sizeOf(wave))
  // Each line may err by as much as the strongest, so the weak ones need few modes, or none.
  const allowed = (problem.tolerance / 30) * sizes.reduce((most, size) => Math.max(most, size), 0)
  const heard = wavenumbers.filter((_, j) => sizes[j] > allowed)
  const sample = new Float64Array(2)
  let done = 0
  for (const { wave } of record.lines(heard)) {
    const sampler = outgoingSampler(wave, Math.min(0.01, allowed / sizeOf(wave)))
    const map = new Float32Array(2 * x.length)
    for (const i of outside) {
      sampler(x[i], y[i], sample)
      map[i] = sample[0]
      map[x.length + i] = sample[1]
    }
    accumulator.add(wave.wavenumber, complex(step / Math.PI), map)
    await progress(++done / heard.length, 'Carrying the wave outward')
  }
}

const sizeOf = ({ coefficients: { re, im } }: OutgoingWave): number => Math.hypot(...re, ...im)

/** An evaluator reads a complex field, so it takes two frames at a time. */
function exposePixel(
  { record, reader, snapshots }: MarchedField,
  { film, frames }: FrameAccumulator,
  pixel: number,
): void {
  const evaluate = reader.evaluatorAt(intoFrame(record.circle.frame, vec(film.x[pixel], film.y[pixel])), vec(1, 0))
  const value = complexVector(1)
  const slope = complexVector(1)
  for (let first = 0; first < frames.length; first += 2) {
    const second = Math.min(first + 1, frames.length - 1)
    value.re[0] = value.im[0] = evaluate ? 0 : NaN
    evaluate?.({ re: snapshots[first], im: snapshots[second] }, value, slope, 0)
    frames[first][pixel] = value.re[0]
    frames[second][pixel] = value.im[0]
  }
}
