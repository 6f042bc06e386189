import { centreOf, cornersOf, diagonalOf } from '@shared/geometry/bounds'
import { add, fromPair, toPair, vec } from '@shared/geometry/vec'
import type { BoundaryName } from '@shared/solver-api'
import { once } from '@shared/once'
import { gridQuality, gridView } from '@workers/fields/grid-view'
import type { GridPicture } from '@workers/grid/picture'
import { regionGrid } from '@workers/grid/regions/grid'
import { PatchLocator } from '@workers/grid/regions/locate'
import { UNGRIDDED, type RegionGrid } from '@workers/grid/regions/partition'
import { regionPicture } from '@workers/grid/regions/picture'
import type { SharedGrid } from '@workers/refinement/pass'
import { intoFrame, outOfFrame } from '@workers/scatterer/frame'
import { closureOf } from './plan/closure'
import type { BoxPlan } from './plan/plan'
import { MAP_STRIDE } from '@workers/grid/lattice/cell-map'
import { boxEndOf, type Layout, type Physics, type RegionSystem } from './system'

/** A box's cells with nodes of one degree. */
export class BoxGrid {
  readonly grid: RegionGrid
  private knownLocator?: PatchLocator

  constructor(
    readonly plan: BoxPlan,
    degree: number,
  ) {
    this.grid = regionGrid(plan.lattice, degree)
    if (plan.layout.box.bottom === 0) setOnAxis(this.grid, plan.layout)
  }

  locator = (): PatchLocator => (this.knownLocator ??= new PatchLocator(this.plan.lattice, this.grid))

  /** The system of the order 0, or of a plane scene, with a boundary that reflects no more than `accuracy`. */
  system(physics: Physics, accuracy: number, lowestWavenumber?: number): RegionSystem {
    const { layout } = this.plan
    const sourcePatches = physics.excitation.pointSources.flatMap((position) => {
      const { x, y } = intoFrame(layout.frame, fromPair(position))
      return this.locator().locate(x, y)?.patch ?? []
    })
    const closure = closureOf(physics, layout, this.grid.degree, accuracy, lowestWavenumber)
    return {
      physics,
      layout,
      grid: this.grid,
      closure,
      sourcePatches,
      ...(physics.symmetry !== 'plane' && { azimuth: 0 }),
    }
  }

  picture(physics: Physics): GridPicture {
    const { layout, lattice } = this.plan
    const nameOf = (edge: number): BoundaryName | null => {
      const label = layout.edges[edge]
      const end = boxEndOf(physics, label)
      if (end) return end === 'axis' ? 'axis' : 'farfield'
      const isAmbient = (region: number): boolean => region !== UNGRIDDED && !layout.regions[region].filler
      return !label.walls[0] && isAmbient(label.left) && isAmbient(label.right) ? null : 'wall'
    }
    return regionPicture(lattice, this.grid, nameOf)
  }

  /** As it is shown for some obstacles, whose coordinates start from `origin` in the scene. */
  shared(physics: Physics, obstacles: number[], origin = vec(0, 0)): SharedGrid {
    const { box, frame: own } = this.plan.layout
    const frame = { ...own, centre: add(origin, own.centre) }
    return {
      obstacles,
      view: () => gridView(this.picture(physics), frame),
      report: once(() => {
        const picture = this.picture(physics)
        return {
          ...picture.figures,
          centre: toPair(outOfFrame(frame, centreOf(box))),
          radius: (frame.length * diagonalOf(box)) / 2,
          box: cornersOf(box).map((corner) => toPair(outOfFrame(frame, corner))),
          obstacles,
          boundary: { type: physics.enclosure.guide ? 'dtn' : 'pml' },
          ...gridQuality(picture, physics.wavenumber * frame.length),
        }
      }),
    }
  }
}

/** Puts the nodes of the axis exactly on it. At a radius of round-off, the terms in 1/ρ² would swamp all others. */
function setOnAxis({ sides, nodes, map }: RegionGrid, { edges }: Layout): void {
  const onAxis = new Set(
    sides.flatMap(({ edge, slots }) => (edges[edge].boxSide === 0 ? slots.map((slot) => nodes[slot]) : [])),
  )
  nodes.forEach((node, slot) => onAxis.has(node) && (map[slot * MAP_STRIDE + 1] = 0))
}
