import { circleRule } from '@workers/grid/structured/circle-rule'
import { differencesOn, Metric, type Differences } from '@workers/grid/structured/metric'
import type { StructuredGrid } from '@workers/grid/structured/structured-grid'
import { bandOf, StencilMatrix } from '@workers/linalg/stencil-matrix'
import { complex, modulus } from '@workers/math/complex'
import { sphereWeights } from '@workers/math/spherical'
import type { Medium } from '@workers/scatterer/equations'
import type { OrientedPoints } from '@workers/waves/regular'
import { addConservativeRows } from './conservative-rows'

// The unknowns are the grid's rings and one ghost ring beyond the circle. The wall's rows hold its condition, the
// circle's hold ∂u/∂r, and the ghost ring's hold the Helmholtz equation on the circle. That way round, the boundary's
// dense modes touch one ring only. Every row is scaled to be of order one, which pivoting needs.

export interface CentralWall extends OrientedPoints {
  nodes: Int32Array
  weights: Float64Array
  /** What multiplies the wall data in each node's row. */
  scales: Float64Array
}

export interface CentralOperator {
  matrix: StencilMatrix
  /** The imaginary part of the wall's diagonal, if it has one. */
  loss?: Float64Array
  /** What multiplies a node's row of Q w (see circle-modes.ts) on the circle. */
  fluxScales: Float64Array
}

/** A controlled grid bends too sharply in cavities and at corners for pointwise differences to converge. */
const isConservative = ({ generator }: StructuredGrid): boolean => generator === 'controlled'

export function centralWall(grid: StructuredGrid, order: number, { wall, azimuth }: Medium): CentralWall {
  const { rays } = grid
  const metric = new Metric(grid, order)
  const [normalX, normalY, weights, scales] = [0, 1, 2, 3].map(() => new Float64Array(rays))
  for (let ray = 0; ray < rays; ray++) {
    const { xi, alpha, gamma, jacobian } = metric.select(ray, 0)
    weights[ray] = Math.sqrt(gamma)
    normalX[ray] = xi.y / weights[ray]
    normalY[ray] = -xi.x / weights[ray]
    // A revolved section is met from both sides of the axis.
    if (azimuth !== undefined) weights[ray] *= Math.abs(grid.y[ray]) / 2
    if (wall.kind !== 'robin') scales[ray] = 1
    else if (isConservative(grid)) scales[ray] = weights[ray]
    else scales[ray] = 1 / (Math.sqrt(alpha + gamma) / Math.abs(jacobian) + modulus(wall.beta))
  }
  const nodes = Int32Array.from(weights, (_, ray) => ray)
  return { nodes, x: grid.x.slice(0, rays), y: grid.y.slice(0, rays), normalX, normalY, weights, scales }
}

/**
 * Pointwise differences of order 2 or 4 for ∇²u + k²u in the grid's coordinates. A body of revolution adds
 * (∂u/∂y)/y − m²u/y², which holds on both sides of the axis; no ray lies on it.
 */
export function centralOperator(grid: StructuredGrid, order: number, medium: Medium): CentralOperator {
  const { wall, azimuth } = medium
  const { rays, rings, x, y, radius } = grid
  const circle = rings - 1
  const metric = new Metric(grid, order)
  const differences = differencesOn(rings + 1, order)
  const { around, across } = differences
  const bands = across.map((all, ring) => {
    if (ring === 0) return bandOf(all[wall.kind === 'robin' ? 1 : 0])
    return ring === circle ? bandOf(all[1]) : bandOf(...across[Math.min(ring, circle)])
  })
  const matrix = new StencilMatrix(rays, order / 2, bands)
  function addSlope(ray: number, ring: number, alongX: number, alongY: number): void {
    matrix.add(ray, ring, metric.xiRate(alongX, alongY), around[1], across[ring][0])
    matrix.add(ray, ring, metric.etaRate(alongX, alongY), around[0], across[ring][1])
  }

  if (isConservative(grid)) addConservativeRows(matrix, grid, medium.wavenumber, wall.kind === 'robin' ? 0 : 1)
  for (let ring = isConservative(grid) ? circle : 1; ring <= circle; ring++)
    for (let ray = 0; ray < rays; ray++)
      addHelmholtz(
        matrix,
        metric.select(ray, ring),
        differences,
        medium,
        y[ring * rays + ray],
        ray,
        ring,
        ring === circle ? rings : ring,
      )

  const { normalX, normalY, scales } = centralWall(grid, order, medium)
  const beta = wall.kind === 'robin' ? wall.beta : complex(0)
  const fluxScales = new Float64Array(rays)
  const onSphere = azimuth === undefined ? null : sphereWeights(rays, grid.start)
  const { weights } = circleRule(grid)
  for (let ray = 0; ray < rays; ray++) {
    metric.select(ray, 0)
    if (wall.kind === 'robin' && !isConservative(grid))
      addSlope(ray, 0, -scales[ray] * normalX[ray], -scales[ray] * normalY[ray])
    matrix.add(ray, 0, wall.kind === 'robin' ? -scales[ray] * beta.re : 1, around[0], across[0][0])

    // ∂u/∂r + Q w/(R Δθ) = 0, times the rings' spacing.
    const { jacobian, gamma } = metric.select(ray, circle)
    const scale = Math.abs(jacobian) / Math.sqrt(gamma) / radius
    addSlope(ray, circle, scale * x[circle * rays + ray], scale * y[circle * rays + ray])
    fluxScales[ray] = scale / (onSphere ? radius * onSphere[ray] : weights[ray])
  }
  return { matrix, fluxScales, loss: beta.im === 0 ? undefined : scales.map((scale) => -scale * beta.im) }
}

/**
 * With L = α ∂ξξ − 2β ∂ξη + γ ∂ηη, J²∇²u = Lu − (Lr)·∇u. The second term is zero on a Winslow grid and Villamizar et
 * al.'s (64) on an elliptic-polar one; taken from the grid itself, it holds on any.
 */
export function addHelmholtz(
  matrix: StencilMatrix,
  metric: Metric,
  { around, across }: Differences,
  { wavenumber, azimuth }: Medium,
  y: number,
  ray: number,
  ring: number,
  row: number,
): void {
  const { alpha, beta, gamma, jacobian, xiXi, xiEta, etaEta } = metric
  const inEta = across[ring]
  const scale = 0.5 / (alpha + gamma)
  const bendX = scale * (alpha * xiXi.x - 2 * beta * xiEta.x + gamma * etaEta.x)
  const spreading = azimuth === undefined ? 0 : jacobian ** 2 / y
  const bendY = scale * (alpha * xiXi.y - 2 * beta * xiEta.y + gamma * etaEta.y - spreading)
  matrix.add(ray, row, scale * alpha, around[2], inEta[0])
  matrix.add(ray, row, -2 * scale * beta, around[1], inEta[1])
  matrix.add(ray, row, scale * gamma, around[0], inEta[2])
  matrix.add(ray, row, -metric.xiRate(bendX, bendY), around[1], inEta[0])
  matrix.add(ray, row, -metric.etaRate(bendX, bendY), around[0], inEta[1])
  matrix.add(
    ray,
    row,
    scale * jacobian ** 2 * (wavenumber ** 2 - (azimuth ? (azimuth / y) ** 2 : 0)),
    around[0],
    inEta[0],
  )
}
