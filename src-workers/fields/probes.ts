import type { Pair } from '@shared/document/schema'
import { fromPair } from '@shared/geometry/vec'
import { sideOfBody } from '@shared/model/layout'
import type { ProbeReading } from '@shared/results/result'
import type { IncidentWave } from '@workers/waves/incident'
import type { ScatteredField } from '@workers/waves/scattered-field'
import type { OutlinedBody } from './outlined-body'

/** Reads any solution of one scene at its probes. */
export function probeReader(
  probes: Pair[],
  bodies: OutlinedBody[],
  incident: IncidentWave,
): (field: ScatteredField) => ProbeReading[] {
  const inFluid = probes.filter((probe) =>
    bodies.every((body) => !body.wall || sideOfBody(body, fromPair(probe)) !== 'inside'),
  )
  const [x, y] = [0, 1].map((axis) => Float64Array.from(inFluid, (probe) => probe[axis]))
  const indexOf = new Map(inFluid.map((probe, i) => [probe, i]))
  const finite = (re: number, im: number): Pair | null => (Number.isFinite(re + im) ? [re, im] : null)
  const sample = new Float64Array(6)

  if (probes.length === 0) return () => []
  return (field) => {
    const { re, im } = field.nearField(x, y, 0)
    return probes.map((position) => {
      const i = indexOf.get(position)
      if (i === undefined) return { position, scattered: null, total: null, insertionLoss: null, errorEstimate: null }
      incident.sample(position[0], position[1], sample)
      const total = finite(re[i] + sample[0], im[i] + sample[1])
      const loss = total ? 20 * Math.log10(Math.hypot(sample[0], sample[1]) / Math.hypot(...total)) : NaN
      return {
        position,
        scattered: finite(re[i], im[i]),
        total,
        insertionLoss: Number.isFinite(loss) ? loss : null,
        errorEstimate: null,
      }
    })
  }
}
