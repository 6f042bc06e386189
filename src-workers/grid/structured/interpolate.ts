import type { Vec } from '@shared/geometry/vec'
import type { ComplexVector } from '@workers/math/complex'
import { polynomialWeights } from '@workers/math/differences'
import { CellFinder } from './cell-finder'
import type { StructuredGrid } from './structured-grid'

/** Weights on some nodes that give a value at a point, and its rates in ξ and η. */
export interface NodeWeights {
  count: number
  nodes: Int32Array
  value: Float64Array
  inXi: Float64Array
  inEta: Float64Array
}

const NEWTON_STEPS = 12

/** Reads a grid function anywhere, by the polynomials in ξ and η through the nodes around a cell, which also map it. */
export class StructuredInterpolator {
  /** Of the point last located. */
  readonly weights: NodeWeights
  private readonly finder: CellFinder
  private readonly lines: Float64Array[]
  /** x, y, and their rates in ξ and then η. */
  private readonly map = new Float64Array(6)

  constructor(
    private readonly grid: StructuredGrid,
    private readonly width: number,
  ) {
    const [value, inXi, inEta] = [0, 1, 2].map(() => new Float64Array(width * width))
    this.weights = { count: 0, nodes: new Int32Array(width * width), value, inXi, inEta }
    this.lines = [0, 1, 2, 3].map(() => new Float64Array(width))
    this.finder = new CellFinder(grid)
  }

  /** Beside a corner the polynomial map may not invert, and the cell's bilinear one serves. */
  locate(x: number, y: number): boolean {
    const cell = this.finder.find(x, y)
    return cell >= 0 && (this.invert(cell, this.width, x, y) || this.invert(cell, 2, x, y))
  }

  /** The weights of the slope along a vector, at the point last located. */
  slopeWeights({ x, y }: Vec): Float64Array {
    const [, , xXi, yXi, xEta, yEta] = this.map
    const jacobian = xXi * yEta - yXi * xEta
    const { inXi, inEta } = this.weights
    return inXi.map((rate, n) => (rate * (x * yEta - y * xEta) + inEta[n] * (y * xXi - x * yXi)) / jacobian)
  }

  private invert(cell: number, width: number, x: number, y: number): boolean {
    const { rays, rings } = this.grid
    const { weights, map } = this
    const height = Math.min(width, rings)
    const before = width / 2 - 1
    const ring = Math.floor(cell / rays)
    const below = ring - Math.max(0, Math.min(ring - before, rings - height))
    weights.count = width * height
    for (let n = 0; n < weights.count; n++)
      weights.nodes[n] = (ring - below + Math.floor(n / width)) * rays + ((cell + (n % width) - before + rays) % rays)
    let xi = 0.5
    let eta = 0.5
    for (let step = 0; step < NEWTON_STEPS; step++) {
      this.evaluate(width, height, before + xi, below + eta)
      const jacobian = map[2] * map[5] - map[3] * map[4]
      const dXi = ((x - map[0]) * map[5] - (y - map[1]) * map[4]) / jacobian
      const dEta = ((y - map[1]) * map[2] - (x - map[0]) * map[3]) / jacobian
      if (Math.abs(dXi) + Math.abs(dEta) < 1e-8)
        return Math.max(Math.abs(xi - 0.5), Math.abs(eta - 0.5)) < (width > 2 ? 1.5 : 4)
      xi += dXi
      eta += dEta
    }
    return false
  }

  private evaluate(width: number, height: number, xi: number, eta: number): void {
    const { lines, map } = this
    const { nodes, value, inXi, inEta } = this.weights
    const { x, y } = this.grid
    for (let derivative = 0; derivative < 2; derivative++) {
      polynomialWeights(width, xi, derivative, lines[derivative])
      polynomialWeights(height, eta, derivative, lines[2 + derivative])
    }
    map.fill(0)
    for (let b = 0, n = 0; b < height; b++) {
      for (let a = 0; a < width; a++, n++) {
        map[0] += (value[n] = lines[0][a] * lines[2][b]) * x[nodes[n]]
        map[1] += value[n] * y[nodes[n]]
        map[2] += (inXi[n] = lines[1][a] * lines[2][b]) * x[nodes[n]]
        map[3] += inXi[n] * y[nodes[n]]
        map[4] += (inEta[n] = lines[0][a] * lines[3][b]) * x[nodes[n]]
        map[5] += inEta[n] * y[nodes[n]]
      }
    }
  }
}

/** Adds a weighted sum of a field's values to out[at]. */
export function addWeighted(
  { nodes, count }: Pick<NodeWeights, 'nodes' | 'count'>,
  weights: Float64Array,
  field: ComplexVector,
  out: ComplexVector,
  at: number,
): void {
  for (let n = 0; n < count; n++) {
    out.re[at] += weights[n] * field.re[nodes[n]]
    out.im[at] += weights[n] * field.im[nodes[n]]
  }
}
