import type { Vec } from '@shared/geometry/vec'
import type { ComplexVector } from '@workers/math/complex'
import { lobattoBasis, type LagrangeBasis } from '@workers/math/lagrange'
import { jacobianAt, MAP_STRIDE } from './cell-map'
import type { FittedLattice } from './fit'
import type { Location } from './locate'
import type { PatchGrid } from './patch-grid'

/** A linear functional of one patch's nodal values: Σ alongS[i] alongEta[j] u(i, j). */
export interface Stencil {
  patch: number
  alongS: Float64Array
  alongEta: Float64Array
}

/** Evaluates a grid function anywhere in its grid by the patches' own polynomials. */
export class Interpolator {
  private readonly basis: LagrangeBasis
  private readonly firstPatch: number[] = []

  constructor(
    private readonly lattice: FittedLattice,
    private readonly grid: PatchGrid,
  ) {
    this.basis = lobattoBasis(grid.degree)
    grid.patches.forEach(({ cell }, patch) => (this.firstPatch[cell] ??= patch))
  }

  emptyStencil(): Stencil {
    return {
      patch: 0,
      alongS: new Float64Array(this.grid.degree + 1),
      alongEta: new Float64Array(this.grid.degree + 1),
    }
  }

  valueStencil({ cell, xi, eta }: Location, out = this.emptyStencil()): Stencil {
    const { patches } = this.grid
    let patch = this.firstPatch[cell]
    const level = patches[patch].power === 1 ? xi : xi ** (1 / patches[patch].power)
    while (level > patches[patch].to) patch++
    out.patch = patch
    this.basis.valuesAt((level - patches[patch].from) / (patches[patch].to - patches[patch].from), out.alongS)
    this.basis.valuesAt(eta, out.alongEta)
    return out
  }

  /** Two stencils whose sum is the derivative along `direction`. */
  slopeStencils(location: Location, direction: Vec): Stencil[] {
    const { patch, alongS, alongEta } = this.valueStencil(location)
    const { from, to, power } = this.grid.patches[patch]
    const map = new Float64Array(MAP_STRIDE)
    this.lattice.maps[location.cell].sample([location.xi], [location.eta], map)
    const stretch = power * location.xi ** (1 - 1 / power) * (to - from)
    const sRate = (direction.x * map[5] - direction.y * map[4]) / (jacobianAt(map, 0) * stretch)
    const etaRate = (direction.y * map[2] - direction.x * map[3]) / jacobianAt(map, 0)
    const differenced = (values: Float64Array, rate: number): Float64Array =>
      values.map(
        (_, j) =>
          rate * values.reduce((sum, value, i) => sum + value * this.basis.difference[i * values.length + j], 0),
      )
    return [
      { patch, alongS: differenced(alongS, sRate), alongEta },
      { patch, alongS, alongEta: differenced(alongEta, etaRate) },
    ]
  }

  /** Adds the stencil's value on `field` to out[at]. */
  add({ patch, alongS, alongEta }: Stencil, field: ComplexVector, out: ComplexVector, at: number): void {
    const { nodes } = this.grid
    const count = alongS.length
    for (let j = 0, slot = patch * count * count; j < count; j++) {
      let re = 0
      let im = 0
      for (let i = 0; i < count; i++, slot++) {
        re += alongS[i] * field.re[nodes[slot]]
        im += alongS[i] * field.im[nodes[slot]]
      }
      out.re[at] += alongEta[j] * re
      out.im[at] += alongEta[j] * im
    }
  }
}
