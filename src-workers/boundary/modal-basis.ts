import type { PatchGrid } from '@workers/grid/lattice/patch-grid'
import { complexMatrix, type ComplexMatrix } from '@workers/linalg/matrix'
import { complex, entry, over, scaled, times, type Complex } from '@workers/math/complex'
import { writeLegendre } from '@workers/math/spherical'
import { circleModes, compliances, fourierCoefficients, projectOnto, type CircleModes } from './circle-modes'

/** The modes that a boundary acts on: Fourier's on a circle, or on a sphere Legendre's of one azimuthal order. */
export interface ModalBasis {
  /** The diagonal of the fluxes' block (see circle-modes.ts). */
  compliance: Complex[]
  project(grid: PatchGrid): CircleModes
  /** The field's coefficients from the fluxes, a column for each wave. */
  coefficients(fluxes: ComplexMatrix): ComplexMatrix
}

export function modalBasis(symbols: Complex[], radius: number, azimuth?: number): ModalBasis {
  const highestMode = symbols.length - 1
  if (azimuth === undefined) {
    const compliance = compliances(symbols, radius)
    return {
      compliance,
      project: (grid) => circleModes(grid, highestMode),
      coefficients: (fluxes) => fourierCoefficients(fluxes, compliance),
    }
  }
  // The sphere's element is R² sin θ dθ, where the circle's is R dθ.
  const compliance = symbols.slice(azimuth).map((symbol) => over(complex(1), scaled(symbol, radius * radius)))
  return {
    compliance,
    project: (grid) =>
      projectOnto(grid, compliance.length, highestMode + 1, (angle, weight, out) =>
        writeLegendre(azimuth, Math.cos(angle), Math.sin(angle), weight * Math.sin(angle), out),
      ),
    coefficients(fluxes) {
      const result = complexMatrix(fluxes.rows, fluxes.columns)
      for (let i = 0; i < result.re.length; i++) {
        ;({ re: result.re[i], im: result.im[i] } = scaled(
          times(compliance[Math.floor(i / fluxes.columns)], entry(fluxes, i)),
          -1,
        ))
      }
      return result
    },
  }
}
