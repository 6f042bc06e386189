import { groupsOf } from '@shared/linked-groups'
import { motionOf } from '@shared/model/surfaces'
import type { EdgeSide } from '@workers/grid/regions/partition'
import { complex, expi, type Complex } from '@workers/math/complex'
import { boxEndOf, type RegionSystem } from '@workers/methods/regions/system'
import { blochWavenumber } from '@workers/waves/guide'
import { displacementComponents } from './forms'
import { betaOf, mediumIn, wallIndexOf, wallOfIndex } from './media'

export const FIXED = -1

/**
 * A node has one value in a fluid, and one for each component in a solid; the matched layer adds more. Each value is
 * an unknown times a factor, or is fixed.
 */
export class Numbering {
  /** The first value of each node. */
  readonly firstValue: Int32Array
  /** For each patch: how many values each of its nodes has, and whether any wave can reach it. */
  readonly components: Uint8Array
  readonly isReached: Uint8Array
  /** For each value: its unknown, or FIXED. */
  readonly unknownOf: number[]
  /** The factors that are not 1. */
  readonly factors = new Map<number, Complex>()
  unknowns = 0

  constructor(private readonly system: RegionSystem) {
    const { physics, layout, grid, azimuth } = system
    const slots = (grid.degree + 1) ** 2
    const byRegion = layout.regions.map((region) =>
      mediumIn(physics, region).type === 'solid' ? displacementComponents(azimuth) : 1,
    )
    this.components = Uint8Array.from(grid.regionOf, (region) => byRegion[region])
    this.isReached = reachedPatches(system)
    this.firstValue = new Int32Array(grid.nodeCount).fill(-1)
    this.unknownOf = []
    for (let slot = 0; slot < grid.nodes.length; slot++) {
      if (this.firstValue[grid.nodes[slot]] >= 0) continue
      const patch = Math.floor(slot / slots)
      this.firstValue[grid.nodes[slot]] = this.unknownOf.length
      for (let c = 0; c < this.components[patch]; c++) this.unknownOf.push(this.isReached[patch] ? 0 : FIXED)
    }

    const leaders = new Map<number, number>()
    for (const side of grid.sides) this.constrain(side, leaders)
    this.unknownOf.forEach((unknown, value) => {
      if (unknown !== FIXED && !leaders.has(value)) this.unknownOf[value] = this.unknowns++
    })
    for (const [value, leader] of leaders)
      if (this.unknownOf[value] !== FIXED) this.unknownOf[value] = this.unknownOf[leader]
  }

  /** The values of one component along a side. */
  along({ slots }: EdgeSide, component = 0): number[] {
    return slots.map((slot) => this.firstValue[this.system.grid.nodes[slot]] + component)
  }

  /** A further value, for the matched layer. */
  addValue(isFixed: boolean): number {
    return this.unknownOf.push(isFixed ? FIXED : this.unknowns++) - 1
  }

  private constrain(side: EdgeSide, leaders: Map<number, number>): void {
    const { physics, layout, grid, azimuth } = this.system
    const all = Array.from({ length: this.components[side.patch] }, (_, component) => component)
    const isSolid = all.length > 1
    const fix = (components: number[]): void =>
      components.flatMap((component) => this.along(side, component)).forEach((value) => (this.unknownOf[value] = FIXED))
    const follow = (values: number[], others: number[], factor: Complex): void =>
      values.forEach((value, i) => {
        leaders.set(value, others[i])
        if (factor.re !== 1 || factor.im !== 0) this.factors.set(value, factor)
      })

    // A soft wall holds a fluid's pressure at zero and leaves a solid free. A hard one is welded to a solid.
    const wall = wallIndexOf(layout, side)
    if (wall && (betaOf(physics, wall, 1) === null) !== isSolid) fix(all)

    const label = layout.edges[side.edge]
    const end = boxEndOf(physics, label)
    if (end === 'axis') {
      // A field has one value on the axis, whatever φ is. Only m = 1 can move a solid across it.
      if (!isSolid) fix(azimuth ? all : [])
      else fix(azimuth === 0 ? [1] : azimuth === 1 ? [0] : all)
      if (isSolid && azimuth === 1) follow(this.along(side, 2), this.along(side, 1), complex(-1))
    }
    const { guide } = physics.enclosure
    if (end === 'twin' && label.boxSide === 1 && guide) {
      const phase = expi(blochWavenumber(guide, physics.wavenumber) * guide.width)
      for (const c of all) follow(this.along(side, c), this.along(grid.sides[side.facing], c), phase)
    }
  }
}

/** A sealed cavity that nothing drives is silent. Its equations would be singular at its resonances, so it gets none. */
function reachedPatches({ physics, layout, grid, sourcePatches }: RegionSystem): Uint8Array {
  const slots = (grid.degree + 1) ** 2
  const driven = new Set(sourcePatches)
  const groups = groupsOf([...grid.regionOf.keys()], (link) => {
    const holders = new Int32Array(grid.nodeCount).fill(-1)
    for (let slot = 0; slot < grid.nodes.length; slot++) {
      if (holders[grid.nodes[slot]] < 0) holders[grid.nodes[slot]] = Math.floor(slot / slots)
      else link(holders[grid.nodes[slot]], Math.floor(slot / slots))
    }
    for (const side of grid.sides) {
      const wall = wallIndexOf(layout, side)
      if (!wall && side.facing >= 0) link(side.patch, grid.sides[side.facing].patch)
      const isOpen = boxEndOf(physics, layout.edges[side.edge]) === 'open'
      if (isOpen || (wall && motionOf(wallOfIndex(physics, wall)))) driven.add(side.patch)
    }
  })
  const isReached = new Uint8Array(grid.regionOf.length)
  for (const group of groups)
    if (group.some((patch) => driven.has(patch))) for (const patch of group) isReached[patch] = 1
  return isReached
}
