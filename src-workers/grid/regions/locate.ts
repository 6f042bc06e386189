import { Locator } from '@workers/grid/lattice/locate'
import type { CellLayer } from '@workers/grid/lattice/patches'
import { regionPatches } from './grid'
import type { RegionLattice } from './lattice'
import type { PatchPoint, RegionGrid } from './partition'

/** Finds the patch that holds a point. */
export class PatchLocator {
  private readonly cells: Locator
  private readonly patches: CellLayer[]
  /** The patch of each cell that is furthest from its corner. */
  private readonly outermost: Int32Array

  constructor(lattice: RegionLattice, grid: Pick<RegionGrid, 'degree'>) {
    this.cells = new Locator(lattice)
    this.patches = regionPatches(lattice, grid.degree)
    this.outermost = new Int32Array(lattice.cells.length)
    this.patches.forEach(({ cell }, patch) => (this.outermost[cell] = patch))
  }

  /** Null if the point lies in no region. */
  locate(x: number, y: number): PatchPoint | null {
    const location = this.cells.locate(x, y)
    if (!location) return null
    let patch = this.outermost[location.cell]
    const { power } = this.patches[patch]
    const level = power === 1 ? location.xi : location.xi ** (1 / power)
    while (level < this.patches[patch].from) patch--
    const { from, to } = this.patches[patch]
    return { patch, s: (level - from) / (to - from), t: location.eta }
  }
}
