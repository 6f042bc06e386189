import type { Coupled } from '@workers/coupling/couple'
import { circleRadius, outgoingWave, type Gridded, type PlacedScatterer } from '@workers/coupling/placed-scatterer'
import { complexVector, entry, type Complex, type ComplexVector } from '@workers/math/complex'
import type { IncidentWave } from '@workers/waves/incident'
import { addFarField, outgoingSampler, type OutgoingWave } from '@workers/waves/outgoing'
import type { ScatteredField } from '@workers/waves/scattered-field'
import { absorptionOf } from './absorption'

/** An obstacle with its own wave: its modes on its circle, and its values on its grid, both in its frame. */
export interface ScattererWave extends PlacedScatterer<Gridded> {
  modes: ComplexVector
  response(): { field: ComplexVector }
}

/** The sum of the obstacles' waves: each from its grid inside its circle, and from its modes outside. */
export class GridField implements ScatteredField {
  readonly unknowns: number
  readonly iterations: number = 0
  private readonly waves: OutgoingWave[]

  constructor(
    private readonly obstacles: ScattererWave[],
    private readonly incident: IncidentWave,
  ) {
    this.waves = obstacles.map((obstacle) => outgoingWave(obstacle, obstacle.modes))
    this.unknowns = obstacles.reduce((sum, { scatterer }) => sum + scatterer.unknowns, 0)
  }

  get residual(): number {
    return 0
  }

  farField(angles: Float64Array): ComplexVector {
    const field = complexVector(angles.length)
    for (const wave of this.waves) addFarField(wave, angles, field)
    return field
  }

  nearField(x: Float64Array, y: Float64Array, accuracy: number): ComplexVector {
    const field = complexVector(x.length)
    const inside = new Map<number, Complex>()
    const sample = new Float64Array(6)
    this.obstacles.forEach((_, index) => this.addObstacle(index, x, y, accuracy, field, inside))
    for (const [i, total] of inside) {
      this.incident.sample(x[i], y[i], sample)
      field.re[i] = total.re - sample[0]
      field.im[i] = total.im - sample[1]
    }
    return field
  }

  absorption(): number {
    return 0
  }

  /** Adds an obstacle's wave to `out`; at points within its body, the total field goes to `inside` instead. */
  private addObstacle(
    index: number,
    x: Float64Array,
    y: Float64Array,
    accuracy: number,
    out: ComplexVector,
    inside: Map<number, Complex>,
  ): void {
    const obstacle = this.obstacles[index]
    const { scatterer, frame } = obstacle
    const series = outgoingSampler(this.waves[index], accuracy)
    const sample = new Float64Array(2)
    const read = complexVector(1)
    const cos = Math.cos(frame.angle) / frame.length
    const sin = Math.sin(frame.angle) / frame.length
    const circle = circleRadius(obstacle) ** 2
    for (let i = 0; i < x.length; i++) {
      const dx = x[i] - frame.centre.x
      const dy = y[i] - frame.centre.y
      if (dx * dx + dy * dy >= circle) {
        series(x[i], y[i], sample)
        out.re[i] += sample[0]
        out.im[i] += sample[1]
        continue
      }
      read.re[0] = read.im[0] = 0
      const region = scatterer.reader.addValue(
        cos * dx + sin * dy,
        cos * dy - sin * dx,
        obstacle.response().field,
        read,
        0,
      )
      if (region === 'body') inside.set(i, entry(read, 0))
      out.re[i] += region ? read.re[0] : NaN
      out.im[i] += read.im[0]
    }
  }
}

/** The same of factored obstacles, which may absorb, and which solving and coupling leave with a residual. */
export class CoupledField extends GridField {
  override readonly iterations: number

  constructor(
    private readonly coupled: Coupled,
    incident: IncidentWave,
  ) {
    super(coupled.obstacles, incident)
    this.iterations = coupled.history.length
  }

  override get residual(): number {
    return Math.max(this.coupled.residual, ...this.coupled.obstacles.map(({ scatterer }) => scatterer.residual))
  }

  get ringing(): number[] {
    return this.coupled.obstacles.map(({ scatterer }) => scatterer.ringing)
  }

  reverberation(): number {
    return this.coupled.reverberation()
  }

  override absorption(): number {
    return this.coupled.obstacles.reduce((sum, obstacle) => sum + absorptionOf(obstacle), 0)
  }
}
