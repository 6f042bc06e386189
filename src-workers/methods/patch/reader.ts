import type { Vec } from '@shared/geometry/vec'
import type { FittedLattice } from '@workers/grid/lattice/fit'
import { Interpolator, type Stencil } from '@workers/grid/lattice/interpolate'
import { Locator } from '@workers/grid/lattice/locate'
import type { PatchGrid } from '@workers/grid/lattice/patch-grid'
import { patchPicture, type GridPicture } from '@workers/grid/picture'
import type { ComplexVector } from '@workers/math/complex'
import type { GridReader, PointEvaluator, Region } from '@workers/scatterer/grid-reader'

export class PatchReader implements GridReader {
  private readonly interpolator: Interpolator
  private readonly stencil: Stencil
  private builtLocator?: Locator

  constructor(
    private readonly lattice: FittedLattice,
    private readonly grid: PatchGrid,
  ) {
    this.interpolator = new Interpolator(lattice, grid)
    this.stencil = this.interpolator.emptyStencil()
  }

  private get locator(): Locator {
    return (this.builtLocator ??= new Locator(this.lattice))
  }

  addValue(x: number, y: number, field: ComplexVector, out: ComplexVector, at: number): Region | null {
    const location = this.locator.locate(x, y)
    if (!location) return null
    this.interpolator.add(this.interpolator.valueStencil(location, this.stencil), field, out, at)
    return this.grid.patches[this.stencil.patch].inside ? 'body' : 'fluid'
  }

  evaluatorAt({ x, y }: Vec, direction: Vec): PointEvaluator | null {
    const { interpolator } = this
    const location = this.locator.locate(x, y)
    if (!location) return null
    const stencils = [interpolator.valueStencil(location), ...interpolator.slopeStencils(location, direction)]
    return (field, value, slope, at) =>
      stencils.forEach((stencil, i) => interpolator.add(stencil, field, i === 0 ? value : slope, at))
  }

  picture(): GridPicture {
    return patchPicture(this.lattice, this.grid)
  }
}
