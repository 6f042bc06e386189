import { cornerNode } from '@workers/grid/structured/cells'
import type { StructuredGrid } from '@workers/grid/structured/structured-grid'
import type { StencilMatrix } from '@workers/linalg/stencil-matrix'

/** Where each of a cell's corners lies in it, in the order of `cornerNode`. */
const CORNER_XI = [0, 0, 1, 1]
const CORNER_ETA = [0, 1, 1, 0]
const GAUSS = [0.5 - Math.sqrt(1 / 12), 0.5 + Math.sqrt(1 / 12)]
/** The weights that pick the ray before, the same ray, and the ray after. */
const PICK_RAY = [Float64Array.of(1, 0, 0), Float64Array.of(0, 1, 0), Float64Array.of(0, 0, 1)]

/**
 * Adds nine-point differences of −∇²u − k²u in conservation form to the rings from `firstRing` up to the circle, without
 * the circle. They are ∫(∇u·∇v − k²uv) for bilinear u and v, so what leaves one cell enters the next, however the grid
 * bends. Half of the k² term is lumped on the nodes, which cancels most of the error in phase.
 */
export function addConservativeRows(
  matrix: StencilMatrix,
  grid: StructuredGrid,
  wavenumber: number,
  firstRing: number,
): void {
  const { rays, rings } = grid
  const integrals = new CellIntegrals(grid, wavenumber)
  const pickRing = Array.from({ length: rings }, (_, first) => ({ first, weights: Float64Array.of(1) }))
  for (let cell = 0; cell < rays * (rings - 1); cell++) {
    const entries = integrals.of(cell)
    for (let a = 0; a < 4; a++) {
      const ring = Math.floor(cell / rays) + CORNER_ETA[a]
      if (ring < firstRing || ring === rings - 1) continue
      const ray = (cell + CORNER_XI[a]) % rays
      for (let b = 0; b < 4; b++) {
        const across = pickRing[ring + CORNER_ETA[b] - CORNER_ETA[a]]
        matrix.add(ray, ring, entries[4 * a + b], PICK_RAY[1 + CORNER_XI[b] - CORNER_XI[a]], across)
      }
    }
  }
}

/** One cell's 4 × 4 integrals at a time, by Gauss's rule of 2 × 2 points. */
class CellIntegrals {
  private readonly entries = new Float64Array(16)
  private readonly values = new Float64Array(4)
  private readonly inXi = new Float64Array(4)
  private readonly inEta = new Float64Array(4)

  constructor(
    private readonly grid: StructuredGrid,
    private readonly wavenumber: number,
  ) {}

  of(cell: number): Float64Array {
    this.entries.fill(0)
    for (const xi of GAUSS) for (const eta of GAUSS) this.addPoint(cell, xi, eta)
    return this.entries
  }

  private addPoint(cell: number, xi: number, eta: number): void {
    const { entries, values, inXi, inEta } = this
    const { rays, x, y } = this.grid
    let xXi = 0
    let yXi = 0
    let xEta = 0
    let yEta = 0
    for (let a = 0; a < 4; a++) {
      const alongXi = CORNER_XI[a] ? xi : 1 - xi
      const alongEta = CORNER_ETA[a] ? eta : 1 - eta
      values[a] = alongXi * alongEta
      inXi[a] = (2 * CORNER_XI[a] - 1) * alongEta
      inEta[a] = (2 * CORNER_ETA[a] - 1) * alongXi
      const node = cornerNode(rays, cell, a)
      xXi += inXi[a] * x[node]
      yXi += inXi[a] * y[node]
      xEta += inEta[a] * x[node]
      yEta += inEta[a] * y[node]
    }
    const jacobian = Math.abs(xXi * yEta - yXi * xEta)
    const alpha = (xEta * xEta + yEta * yEta) / jacobian
    const beta = (xXi * xEta + yXi * yEta) / jacobian
    const gamma = (xXi * xXi + yXi * yXi) / jacobian
    const halfMass = (this.wavenumber ** 2 * jacobian) / 2
    for (let a = 0; a < 4; a++) {
      for (let b = 0; b < 4; b++) {
        const cross = inXi[a] * inEta[b] + inEta[a] * inXi[b]
        const stiffness = alpha * inXi[a] * inXi[b] - beta * cross + gamma * inEta[a] * inEta[b]
        entries[4 * a + b] += (stiffness - halfMass * values[a] * (values[b] + (a === b ? 1 : 0))) / 4
      }
    }
  }
}
