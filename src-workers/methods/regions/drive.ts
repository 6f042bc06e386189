import { dot, polar, radians, rotate, vec } from '@shared/geometry/vec'
import { hasIncidentWave } from '@shared/model/excitation'
import { motionOf } from '@shared/model/surfaces'
import { MAP_STRIDE } from '@workers/grid/lattice/cell-map'
import { complex, complexVector, minus, modulus, type Complex, type ComplexVector } from '@workers/math/complex'
import { exteriorOf, sourcesIn } from '@workers/problem/enclosure'
import { matterIn, type Region } from '@workers/problem/regions/paint'
import { outOfFrame } from '@workers/scatterer/frame'
import { bareField, bareOrder } from '@workers/waves/bare-field'
import type { Sampler } from '@workers/waves/outgoing'
import { AMBIENT, coefficientOf } from './operator/coefficients'
import { wallIndexOf, wallOfIndex } from './operator/media'
import { FIXED } from './operator/numbering'
import type { RegionOperator } from './operator/operator'
import type { Physics } from './system'

/**
 * Which field is known in a region, so that the grid carries only the rest: none, that of the point sources that stand
 * in cuts, or that without the obstacles. Where regions meet, the unknown is the rest of the highest.
 */
export const NO_FIELD = 0
export const SUNKEN_FIELD = 1
export const BARE_FIELD = 2

/** In a fluid this near the surrounding one, the grid carries only the echo, which may be far fainter than the wave. */
const WEAK_CONTRAST = 0.2

export function knownIn(physics: Physics, region: Region): number {
  const matter = matterIn(physics, region)
  if (!hasIncidentWave(sourcesIn(physics, region.isBeyond))) return NO_FIELD
  if (region.isBeyond) return matter ? NO_FIELD : SUNKEN_FIELD
  if (!matter) return BARE_FIELD
  if (matter.type === 'solid' || matter.grading) return NO_FIELD
  const contrast = modulus(minus(matter.density, complex(1))) + modulus(minus(matter.compressibility, complex(1)))
  return contrast < WEAK_CONTRAST ? BARE_FIELD : NO_FIELD
}

/** A known field in scene coordinates: in the xy plane, or one azimuthal order of it. */
export function knownField(physics: Physics, known: number, azimuth?: number): Sampler {
  const exterior = exteriorOf(physics, physics.enclosure)
  const space = known === SUNKEN_FIELD ? { ...exterior, ground: null } : exterior
  const sources = sourcesIn(physics, known === SUNKEN_FIELD)
  return azimuth === undefined ? bareField(space, sources) : bareOrder(space, sources, azimuth)
}

/** What drives the field on a grid, at the frequency of `physics`. */
export class Drive {
  /** For each patch, and for each node. */
  readonly known: Uint8Array
  private readonly highest: Uint8Array
  private readonly samplers: Sampler[]
  private readonly samples = new Map<number, Float64Array>()

  constructor(
    private readonly operator: RegionOperator,
    private readonly physics: Physics = operator.system.physics,
    /** Stands for the field without the obstacles, where other clusters' waves arrive too. */
    arriving?: Sampler,
  ) {
    const { layout, grid, azimuth } = operator.system
    const { firstValue, unknownOf, isReached } = operator.numbering
    const byRegion = layout.regions.map((region) => knownIn(physics, region))
    this.known = Uint8Array.from(grid.regionOf, (region, patch) => (isReached[patch] ? byRegion[region] : NO_FIELD))
    const { slots } = operator.quadrature
    const highest = (this.highest = new Uint8Array(grid.nodeCount))
    this.known.forEach((known, patch) => {
      for (let slot = patch * slots; slot < (patch + 1) * slots; slot++) {
        const node = grid.nodes[slot]
        if (known > highest[node] && unknownOf[firstValue[node]] !== FIXED) highest[node] = known
      }
    })
    this.samplers = [knownField(physics, SUNKEN_FIELD, azimuth), arriving ?? knownField(physics, BARE_FIELD, azimuth)]
  }

  /** A known field at an entry of the grid's `nodes`: its value and gradient in the scene, real part before imaginary. */
  sample(known: number, slot: number): Float64Array {
    const { grid, layout } = this.operator.system
    const key = 3 * grid.nodes[slot] + known
    let sample = this.samples.get(key)
    if (sample) return sample
    this.samples.set(key, (sample = new Float64Array(6)))
    const { x, y } = outOfFrame(layout.frame, vec(grid.map[slot * MAP_STRIDE], grid.map[slot * MAP_STRIDE + 1]))
    if (known !== NO_FIELD) this.samplers[known - 1](x, y, sample)
    return sample
  }

  /** Adds to `out` what turns the values at some slots into the total field less a known one. False if that is nothing. */
  addOffsets(slots: ArrayLike<number>, less: number, out: ComplexVector): boolean {
    const { nodes } = this.operator.system.grid
    let isAdded = false
    for (let i = 0; i < slots.length; i++) {
      const highest = this.highest[nodes[slots[i]]]
      if (highest === less) continue
      const plus = this.sample(highest, slots[i])
      const minus = this.sample(less, slots[i])
      out.re[i] += plus[0] - minus[0]
      out.im[i] += plus[1] - minus[1]
      isAdded = true
    }
    return isAdded
  }

  slotsOf(patch: number): Int32Array {
    const { slots } = this.operator.quadrature
    const own = new Int32Array(slots)
    for (let i = 0; i < slots; i++) own[i] = patch * slots + i
    return own
  }

  /** The right-hand side, on the values. */
  loads(coefficients: Complex[]): ComplexVector {
    const loads = this.waveLoads(coefficients)
    this.operator.sides.forEach((_, index) => this.addMotion(index, loads))
    return loads
  }

  /** The same if no wall vibrated. */
  waveLoads(coefficients: Complex[]): ComplexVector {
    const { operator, known } = this
    const { layout, grid } = operator.system
    const loads = operator.emptyValues()
    const own = complexVector(3 * operator.quadrature.slots)
    const clear = (): ComplexVector => ({ re: own.re.fill(0), im: own.im.fill(0) })
    const contrasts = operator.coefficients.names.map((name, j) =>
      'region' in name
        ? minus(coefficients[j], coefficientOf({ ...name, region: AMBIENT }, this.physics, layout))
        : undefined,
    )

    for (const block of operator.patchBlocks) {
      const patch = block.index
      if (operator.numbering.components[patch] > 1) continue
      if (this.hasOffsets(patch)) {
        this.addOffsets(this.slotsOf(patch), known[patch], clear())
        operator.addProduct(block, coefficients, own, loads, -1)
      }
      if (known[patch] === NO_FIELD || !layout.regions[grid.regionOf[patch]].filler) continue
      this.slotsOf(patch).forEach((slot, i) => ([own.re[i], own.im[i]] = this.sample(known[patch], slot)))
      operator.addProduct(block, contrasts, own, loads, -1)
    }
    for (const block of operator.sideBlocks) {
      const less = this.isUndisturbed(block.index) ? BARE_FIELD : NO_FIELD
      if (this.addOffsets(grid.sides[block.index].slots, less, clear()))
        operator.addProduct(block, coefficients, own, loads, -1)
    }
    grid.sides.forEach((_, index) => this.addKnownFlux(index, loads))
    return loads
  }

  private hasOffsets(patch: number): boolean {
    const { slots } = this.operator.quadrature
    const { nodes } = this.operator.system.grid
    for (let slot = patch * slots; slot < (patch + 1) * slots; slot++)
      if (this.highest[nodes[slot]] !== this.known[patch]) return true
    return false
  }

  /** Whether a side is on the bare ground or duct wall, whose condition the field without obstacles meets. */
  private isUndisturbed(index: number): boolean {
    const { layout, grid } = this.operator.system
    const side = grid.sides[index]
    const { isBeyond } = layout.regions[grid.regionOf[side.patch]]
    return this.known[side.patch] === BARE_FIELD && !isBeyond && wallIndexOf(layout, side)?.owner === null
  }

  /** A known field g solves the fluid's equation, so all that it leaves of the weak form is ∮ ∂g/∂n v round its regions. */
  private addKnownFlux(index: number, loads: ComplexVector): void {
    const { system, numbering, sides } = this.operator
    const { layout, grid } = system
    const side = grid.sides[index]
    const known = this.known[side.patch]
    if (known === NO_FIELD) return
    if (layout.edges[side.edge].boxSide !== undefined || this.isUndisturbed(index)) return
    if (!wallIndexOf(layout, side) && this.known[grid.sides[side.facing].patch] === known) return
    const { normalX, normalY, weights } = sides[index]
    numbering.along(side).forEach((value, i) => {
      const sample = this.sample(known, side.slots[i])
      const { x, y } = rotate(vec(normalX[i], normalY[i]), layout.frame.angle)
      loads.re[value] -= weights[i] * layout.frame.length * (x * sample[2] + y * sample[4])
      loads.im[value] -= weights[i] * layout.frame.length * (x * sample[3] + y * sample[5])
    })
  }

  /** ∂u/∂n = ikv, with n pointing into the fluid. A revolved wall moves alike all round. */
  private addMotion(index: number, loads: ComplexVector): void {
    const { system, numbering, sides } = this.operator
    const { layout, grid, azimuth } = system
    const wall = wallIndexOf(layout, grid.sides[index])
    const motion = wall && !azimuth && motionOf(wallOfIndex(this.physics, wall))
    if (!motion) return
    const { normalX, normalY, weights } = sides[index]
    const along = motion.along === undefined ? null : polar(1, radians(motion.along) - layout.frame.angle)
    numbering.along(grid.sides[index]).forEach((value, i) => {
      const share = along ? -dot(along, vec(normalX[i], normalY[i])) : 1
      const size = this.physics.wavenumber * layout.frame.length * weights[i] * share
      loads.re[value] += size * motion.velocity[1]
      loads.im[value] -= size * motion.velocity[0]
    })
  }
}
