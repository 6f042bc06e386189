import { boundsContain } from '@shared/geometry/bounds'
import { matterIn } from '@workers/problem/regions/paint'
import { vec, type Vec } from '@shared/geometry/vec'
import type { Absorbed, Order } from '@shared/results/quantities'
import type { PatchLocator } from '@workers/grid/regions/locate'
import type { PatchPoint } from '@workers/grid/regions/partition'
import { complexVector, expi, type ComplexVector } from '@workers/math/complex'
import { lobattoBasis } from '@workers/math/lagrange'
import { BARE_FIELD, knownField, SUNKEN_FIELD } from '@workers/methods/regions/drive'
import type { SolvedSystem } from '@workers/methods/regions/solve-system'
import type { RegionSystem } from '@workers/methods/regions/system'
import { intoFrame } from '@workers/scatterer/frame'
import { blochWavenumber } from '@workers/waves/guide'
import type { Sampler } from '@workers/waves/outgoing'
import type { ScatteredField } from '@workers/waves/scattered-field'
import { GuidedWave } from './guided-wave'
import { OpenWave } from './open-wave'
import type { OuterWave } from './outer-wave'

/** In a patch's own coordinates, and in the frame's. */
const ON_SIDE = 1e-7
const STEP = 3e-7

/** The solution on a grid of regions, and outside its box. */
export class RegionField implements ScatteredField {
  readonly iterations = 0
  readonly unknowns: number
  readonly residual: number
  readonly ringing: number[]
  readonly scattering?: () => number
  readonly orders?: () => Order[]
  private readonly outer: OuterWave
  private readonly alongS: Float64Array
  private readonly alongT: Float64Array

  /** `solved` has each azimuthal order from 0, and `incident` is the field without the obstacles. */
  constructor(
    private readonly system: Pick<RegionSystem, 'physics' | 'layout' | 'grid' | 'closure'>,
    private readonly solved: SolvedSystem[],
    private readonly locator: () => PatchLocator,
    private readonly incident: Sampler,
  ) {
    const { physics, layout, grid, closure } = system
    const { guide } = physics.enclosure
    const solutions = solved.map(({ solution }) => solution)
    this.unknowns = solved.reduce((sum, { unknowns }) => sum + unknowns, 0)
    this.residual = Math.max(...solved.map(({ residual }) => residual))
    this.ringing = solved.map(({ ringing }) => ringing)
    this.outer =
      guide && closure.type === 'modes'
        ? new GuidedWave(physics, guide, layout, closure.orders, solutions[0])
        : new OpenWave(physics, layout, solutions)
    this.scattering = this.outer.scattering?.bind(this.outer)
    this.orders = this.outer.orders?.bind(this.outer)
    this.alongS = new Float64Array(grid.degree + 1)
    this.alongT = new Float64Array(grid.degree + 1)
  }

  farField = (angles: Float64Array): ComplexVector => this.outer.farField(angles)

  absorption(): number {
    return this.solved.flatMap(({ solution }) => solution.losses).reduce((sum, { absorption }) => sum + absorption, 0)
  }

  absorbed(): Absorbed[] {
    const byPart = new Map<string, Absorbed>()
    for (const { owner, absorption } of this.solved.flatMap(({ solution }) => solution.losses)) {
      if (!owner) continue
      const key = `${owner.obstacle} ${owner.part}`
      const before = byPart.get(key)?.absorption ?? 0
      byPart.set(key, {
        obstacle: owner.obstacle,
        ...(owner.part > 0 && { part: owner.part - 1 }),
        absorption: before + absorption,
      })
    }
    return [...byPart.values()].sort((a, b) => a.obstacle - b.obstacle || (a.part ?? -1) - (b.part ?? -1))
  }

  nearField(x: Float64Array, y: Float64Array, accuracy: number): ComplexVector {
    const { physics, layout } = this.system
    const { frame, box } = layout
    const { fluid, guide } = physics.enclosure
    const period = guide?.type === 'periodic' ? guide.width : 0
    const bloch = guide && period ? blochWavenumber(guide, physics.wavenumber) : 0
    const sunken = knownField(physics, SUNKEN_FIELD)
    const field = complexVector(x.length)
    const sample = new Float64Array(6)
    const outside: number[] = []

    for (let i = 0; i < x.length; i++) {
      const shift = period && period * Math.round((x[i] - frame.centre.x) / period)
      const point = intoFrame(frame, vec(x[i] - shift, y[i]))
      const isBelow = physics.symmetry === 'axisymmetric' && point.y < 0
      const own = vec(period ? Math.min(box.right, Math.max(box.left, point.x)) : point.x, isBelow ? -point.y : point.y)
      const isInBox = boundsContain(box, own)
      const place = isInBox ? this.locate(own) : null
      if (!place) {
        if (!isInBox && boundsContain(fluid, vec(x[i], y[i]))) outside.push(i)
        else field.re[i] = field.im[i] = NaN
        continue
      }
      this.interpolate(place, isBelow, sample)
      const { re, im } = expi(bloch * shift)
      field.re[i] = re * sample[0] - im * sample[1]
      field.im[i] = re * sample[1] + im * sample[0]
      const known = this.solved[0].solution.known[place.patch]
      const add = (wave: Sampler, sign: number): void => {
        wave(x[i], y[i], sample)
        field.re[i] += sign * sample[0]
        field.im[i] += sign * sample[1]
      }
      if (known !== BARE_FIELD) add(this.incident, -1)
      if (known === SUNKEN_FIELD) add(sunken, 1)
    }

    if (outside.length === 0) return field
    const [outerX, outerY] = [x, y].map((all) => Float64Array.from(outside, (i) => all[i]))
    const { re, im } = this.outer.nearField(outerX, outerY, accuracy)
    outside.forEach((i, n) => {
      field.re[i] = re[n]
      field.im[i] = im[n]
    })
    return field
  }

  /** A point on a solid's wetted surface is read in the fluid, as a hydrophone on a hull would be. */
  private locate({ x, y }: Vec): PatchPoint | null {
    const { physics, layout, grid } = this.system
    const locator = this.locator()
    const isSolid = ({ patch }: PatchPoint): boolean =>
      matterIn(physics, layout.regions[grid.regionOf[patch]])?.type === 'solid'
    const place = locator.locate(x, y)
    if (!place || Math.min(place.s, 1 - place.s, place.t, 1 - place.t) > ON_SIDE || !isSolid(place)) return place
    for (let turn = 0.1; turn < 2 * Math.PI; turn += Math.PI / 4) {
      const [near, far] = [1, 2].map((steps) =>
        locator.locate(x + steps * STEP * Math.cos(turn), y + steps * STEP * Math.sin(turn)),
      )
      if (near && far?.patch === near.patch && !isSolid(near))
        return { patch: near.patch, s: 2 * near.s - far.s, t: 2 * near.t - far.t }
    }
    return place
  }

  /** Below the axis, cos mφ is (−1)^m. */
  private interpolate({ patch, s, t }: PatchPoint, isBelow: boolean, out: Float64Array): void {
    const { alongS, alongT } = this
    const count = alongS.length
    const basis = lobattoBasis(count - 1)
    basis.valuesAt(s, alongS)
    basis.valuesAt(t, alongT)
    out[0] = out[1] = 0
    for (let m = 0; m < this.solved.length; m++) {
      this.solved[m].solution.fillPatch?.(patch)
      const { re, im } = this.solved[m].solution.pressure
      const sign = isBelow && m % 2 === 1 ? -1 : 1
      for (let j = 0, slot = patch * count * count; j < count; j++) {
        for (let i = 0; i < count; i++, slot++) {
          out[0] += sign * alongS[i] * alongT[j] * re[slot]
          out[1] += sign * alongS[i] * alongT[j] * im[slot]
        }
      }
    }
  }
}
