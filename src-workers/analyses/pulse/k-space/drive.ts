import type { Signal } from '@shared/analyses/pulse/waveforms'
import { fromPair, vec, type Vec } from '@shared/geometry/vec'
import type { PosedPulse } from '@workers/analyses/pulse/problem'
import { RangeTable } from '@workers/analyses/pulse/range-table'
import type { IncidentTerm } from '@workers/analyses/pulse/source'
import type { UniformGrid } from '@workers/methods/k-space/grid'
import type { GridMedium } from '@workers/methods/k-space/medium'
import { GridPoint } from '@workers/methods/k-space/sampling'
import type { KSpaceStepper } from '@workers/methods/k-space/stepper'
import type { PaintedMedium } from './grid-medium'

export function placeOf({ columns, spacing, left, bottom }: UniformGrid, node: number, shift: Vec = vec(0, 0)): Vec {
  return vec(left + ((node % columns) + shift.x) * spacing, bottom + (Math.floor(node / columns) + shift.y) * spacing)
}

/** An absorbing fluid draws a pulse out, but to less than this many times its length. */
const SPREAD = 1.5

/** What an incident pulse adds at the contrast's nodes, or half a cell beyond them. */
interface Sampled {
  values: Float64Array
  update(time: number): void
}

/** Drives the scattered field by the incident pulse, wherever the medium departs from the fluid. */
export class ContrastDrive {
  private readonly pressure: Sampled
  /** The incident pulse's gradient, if the density varies. */
  readonly slopes: Sampled[]

  constructor(
    private readonly stepper: KSpaceStepper,
    private readonly medium: PaintedMedium,
    terms: IncidentTerm[],
    { length }: Signal,
  ) {
    const { grid } = stepper
    const { contrast, volumeX, volumeY } = medium
    function sampled(axis?: 'x' | 'y'): Sampled {
      const shift = vec(axis === 'x' ? 0.5 : 0, axis === 'y' ? 0.5 : 0)
      const over = (valueAt: (place: Vec) => number): Float64Array =>
        new Float64Array(contrast.length).map((_, i) => valueAt(placeOf(grid, contrast[i], shift)))
      const tables = terms.map(({ source, strength }) => {
        // The smoothed contrast may reach a source that stands close to a body.
        const nearest = source.isPoint ? grid.spacing / 2 : -Infinity
        const ranges = over((place) => Math.max(nearest, source.rangeOf(place)))
        const factors = axis && over((place) => source.directionAt(place)[axis] || 0)
        const valueAt = axis ? source.slope : source.value
        // A plane pulse leaves no tail, so the contrast that it has passed costs nothing.
        const at = (range: number, time: number): number =>
          !source.isPoint && time - range > SPREAD * length ? 0 : valueAt(range, time)
        return { table: new RangeTable(ranges, source.isPoint, grid.spacing / 2), factors, strength, at }
      })
      const values = new Float64Array(contrast.length)
      function update(time: number): void {
        values.fill(0)
        for (const { table, factors, strength, at } of tables)
          table.add((range) => strength * at(range, time), values, factors)
      }
      return { values, update }
    }
    this.pressure = sampled()
    const isDense = contrast.some((node) => volumeX[node] !== 1 || volumeY[node] !== 1)
    this.slopes = isDense ? [sampled('x'), sampled('y')] : []
  }

  /** ∂u/∂t gains (1 − 1/ρ) times the incident gradient. Call it before the velocity is advanced. */
  accelerate(time: number): void {
    const { stepper } = this
    const { contrast, volumeX, volumeY } = this.medium
    this.slopes.forEach(({ values, update }, axis) => {
      update(time)
      const velocity = axis === 0 ? stepper.velocityX : stepper.velocityY
      const volume = axis === 0 ? volumeX : volumeY
      for (let i = 0; i < contrast.length; i++)
        velocity[contrast[i]] += stepper.step * (1 - volume[contrast[i]]) * values[i]
    })
  }

  /** Call it once the pressure has been advanced to this time. */
  compress(time: number): void {
    this.pressure.update(time)
    this.stepper.compress(this.medium.contrast, this.pressure.values)
  }
}

/**
 * Gives what injects the point sources and their images in the step after a time. Near a source the pressure is the
 * signal times i H₀, whatever the density there, so ∂²s/∂t² gains 4δ/ρ times the signal.
 */
export function sourceInjector(
  { model, timeline }: PosedPulse,
  { grid, step, partX }: KSpaceStepper,
  { volumeX }: GridMedium,
): (time: number) => void {
  const { pointSources, strengths } = model.excitation
  const { ground } = model.surroundings
  const signs = ground ? [1, -1] : [1]
  const sources = pointSources.map(fromPair).flatMap(({ x, y }, i) =>
    signs.map((sign) => {
      const volume = new GridPoint(grid, vec(x - grid.spacing / 2, sign * y)).read(volumeX)
      const strength = 4 * volume * strengths[i][0] * (ground?.type === 'dirichlet' ? sign : 1)
      return { point: new GridPoint(grid, vec(x, sign * y)), strength }
    }),
  )
  const signalAt = (time: number): number => timeline.signal.value(time + timeline.headStart)
  let rate = 0
  return (time) => {
    // The scheme radiates exactly if the signal is averaged over two steps, here by Simpson's rule.
    rate += (step * (signalAt(time - step) + 4 * signalAt(time) + signalAt(time + step))) / 6
    for (const { point, strength } of sources) point.add(partX, step * strength * rate)
  }
}
