import { once } from '@shared/once'
import type { SolvedScatterer } from '@workers/coupling/couple'
import { dataOfTrace, traceOf, type PlacedScatterer } from '@workers/coupling/placed-scatterer'
import { complexVector, type ComplexVector } from '@workers/math/complex'
import type { IncidentWave } from '@workers/waves/incident'
import type { Sampler } from '@workers/waves/outgoing'
import type { ScatteredField } from '@workers/waves/scattered-field'
import { azimuthWeight, SphericalWave } from '@workers/waves/spherical-wave'
import { absorptionOf } from './absorption'

/** The wave of a body of revolution: one scatterer for each azimuthal order, each lit by its own part of the source. */
export class RevolvedField implements ScatteredField {
  readonly obstacles: SolvedScatterer[]
  readonly unknowns: number
  readonly iterations = 0
  private readonly wave: SphericalWave

  constructor(
    orders: PlacedScatterer[],
    waveOf: (m: number) => Sampler,
    private readonly incident: IncidentWave,
  ) {
    this.obstacles = orders.map((obstacle, m) => {
      const trace = traceOf(obstacle, waveOf(m))
      const data = dataOfTrace(obstacle, trace)
      const modes = obstacle.scatterer.radiate({ ...data, rows: data.re.length, columns: 1 })
      return {
        ...obstacle,
        modes,
        data: () => data,
        incoming: () => trace,
        response: once(() => obstacle.scatterer.respond(data)),
      }
    })
    const [{ scatterer, frame }] = orders
    const sphere = { centre: frame.centre.x, radius: scatterer.radius * frame.length, axis: 0 }
    this.wave = new SphericalWave(
      scatterer.wavenumber / frame.length,
      sphere,
      this.obstacles.map(({ modes }) => modes),
    )
    this.unknowns = orders.reduce((sum, obstacle) => sum + obstacle.scatterer.unknowns, 0)
  }

  get residual(): number {
    return Math.max(...this.obstacles.map(({ scatterer }) => scatterer.residual))
  }

  get ringing(): number[] {
    return this.obstacles.map(({ scatterer }) => scatterer.ringing)
  }

  farField(angles: Float64Array): ComplexVector {
    return this.wave.farField(angles)
  }

  scattering(): number {
    return this.wave.scattering()
  }

  absorption(): number {
    return this.obstacles.reduce(
      (sum, obstacle, m) => sum + azimuthWeight(m) * obstacle.frame.length * absorptionOf(obstacle),
      0,
    )
  }

  nearField(x: Float64Array, y: Float64Array): ComplexVector {
    const [{ scatterer, frame }] = this.obstacles
    const field = complexVector(x.length)
    const part = complexVector(1)
    const sample = new Float64Array(6)
    for (let i = 0; i < x.length; i++) {
      const along = (x[i] - frame.centre.x) / frame.length
      const across = Math.abs(y[i]) / frame.length
      if (Math.hypot(along, across) >= scatterer.radius) {
        this.wave.sample(x[i], y[i], sample)
        ;[field.re[i], field.im[i]] = sample
        continue
      }
      let isInBody = false
      this.obstacles.forEach((obstacle, m) => {
        part.re[0] = part.im[0] = 0
        const region = obstacle.scatterer.reader.addValue(along, across, obstacle.response().field, part, 0)
        const sign = !region ? NaN : y[i] < 0 && m % 2 === 1 ? -1 : 1
        isInBody = region === 'body'
        field.re[i] += sign * part.re[0]
        field.im[i] += sign * part.im[0]
      })
      if (!isInBody) continue
      this.incident.sample(x[i], y[i], sample)
      field.re[i] -= sample[0]
      field.im[i] -= sample[1]
    }
    return field
  }
}
