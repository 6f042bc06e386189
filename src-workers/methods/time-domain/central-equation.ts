import { nodalCircleModes } from '@workers/boundary/circle-modes'
import { circleRule } from '@workers/grid/structured/circle-rule'
import { differencesOn, Metric, type Differences } from '@workers/grid/structured/metric'
import { luFactor, luSolve } from '@workers/linalg/dense'
import { realMatrix } from '@workers/linalg/matrix'
import { ResidentMatrix } from '@workers/linalg/resident-matrix'
import { bandOf, StencilMatrix } from '@workers/linalg/stencil-matrix'
import { differenceAt, polynomialWeights, type Difference } from '@workers/math/differences'
import { addHelmholtz, centralWall } from '@workers/methods/central/operator'
import type { CentralSystem } from '@workers/methods/central/system'
import { RippleFilter } from './ripple-filter'
import { highestFrequency, weightedProduct, type Dynamics, type WallWave, type WaveEquation } from './wave-equation'

/** The squared sine of the skew past which the ring beside the wall takes three points in η: five would be unstable. */
const MOST_SKEW = 0.25
const SECONDS_PER_ENTRY = 1.5e-9

/**
 * Weber's 3-point and 5-point schemes. On the circle the second difference in η reaches one ghost node, which the
 * boundary's ∂u/∂r removes; all other differences stay within the grid.
 */
export function centralEquation(system: CentralSystem): WaveEquation {
  const { grid, order, boundary } = system
  const { rays, rings, x, y, radius } = grid
  const circle = rings - 1
  const metric = new Metric(grid, order)
  const { differences, ofSlope } = withoutGhost(rings, order)
  const { around, across } = differences
  const matrix = new StencilMatrix(
    rays,
    order / 2,
    across.map((all) => bandOf(...all)),
  )
  const narrow = { around, across: differencesOn(rings, 2).across }
  const wall = centralWall(grid, order, system)
  const medium = { wavenumber: 0, wall: system.wall }
  const [areas, rowScales, frequencies] = [0, 1, 2].map(() => new Float64Array(rays * rings))
  const weights = new Float64Array(rays)
  for (let node = 0; node < areas.length; node++) {
    const ray = node % rays
    const ring = Math.floor(node / rays)
    const { alpha, beta, gamma, jacobian } = metric.select(ray, ring)
    areas[node] = Math.abs(jacobian) * (ring === 0 || ring === circle ? 0.5 : 1)
    if (ring === 0) {
      matrix.add(ray, 0, metric.xiRate(wall.normalX[ray], wall.normalY[ray]), around[1], across[0][0])
      matrix.add(ray, 0, metric.etaRate(wall.normalX[ray], wall.normalY[ray]), around[0], across[0][1])
      continue
    }
    // The row is J²∇²u/2(α + γ).
    rowScales[node] = (2 * areas[node] * (alpha + gamma)) / jacobian ** 2
    frequencies[node] = (2 * Math.sqrt(alpha + gamma)) / Math.abs(jacobian)
    const isSkew = ring === 1 && beta * beta > MOST_SKEW * alpha * gamma
    addHelmholtz(matrix, metric, isSkew ? narrow : differences, medium, y[node], ray, ring, ring)
    if (ring < circle) continue
    const ofRadial = (ofSlope * gamma) / (2 * (alpha + gamma) * metric.etaRate(x[node] / radius, y[node] / radius))
    matrix.add(ray, ring, -ofRadial * metric.xiRate(x[node] / radius, y[node] / radius), around[1], across[ring][0])
    weights[ray] = ofRadial * rowScales[node]
  }

  const impose = system.wall.kind === 'dirichlet' ? softWall : hardWall(matrix, rays)
  const onCircle = wall.nodes.map((ray) => circle * rays + ray)
  function dynamics(_highest: number, _wavenumber: number, damping: number): Dynamics {
    const inverses = areas.map((area, node) =>
      node < rays ? 0 : 1 / (area + (node >= onCircle[0] ? damping * weights[node - onCircle[0]] : 0)),
    )
    return {
      impose,
      filter: order > 2 ? new RippleFilter(rays, frequencies) : undefined,
      force(u, _incident, out) {
        matrix.apply(u, out)
        for (let i = 0; i < out.length; i++) out[i] *= rowScales[i]
      },
      accelerate(forces) {
        for (let i = 0; i < forces.length; i++) forces[i] *= inverses[i]
      },
      inertiaOf: (v) => weightedProduct(areas, v, v),
    }
  }

  const undamped = dynamics(0, 0, 0)
  const silence = { value: new Float64Array(rays), slope: new Float64Array(rays) }
  return {
    areas,
    wall,
    circle: { ...nodalCircleModes(onCircle, circleRule(grid), boundary.symbols.length - 1), weights },
    spectralRadius: highestFrequency(areas, (u, out) => {
      impose(u, silence)
      undamped.force(u, silence, out)
      undamped.accelerate(out)
    }),
    stiffPatches: 0,
    secondsPerForce: SECONDS_PER_ENTRY * areas.length * (4 + (order + 1) ** 2),
    dynamics,
  }
}

/**
 * On the circle, ∂²u/∂η² is the difference given here plus `ofSlope` times ∂u/∂η. Beside the edges the second
 * differences are no wider than the first: one more node would gain an order there, and make a mode grow.
 */
function withoutGhost(rings: number, order: number): { differences: Differences; ofSlope: number } {
  const bendBeside = ({ first, weights }: Difference, ring: number): Difference => ({
    first,
    weights: polynomialWeights(weights.length, ring - first, 2, weights.slice()),
  })
  const { around, across } = differencesOn(rings, order)
  across.forEach((all, ring) => (all[2] = bendBeside(all[1], ring)))
  const slope = differenceAt(rings - 1, rings + 1, order, 1)
  const { first, weights } = bendBeside(slope, rings - 1)
  const ofSlope = weights[order] / slope.weights[order]
  across[rings - 1][2] = { first, weights: weights.slice(0, order).map((w, i) => w - ofSlope * slope.weights[i]) }
  return { differences: { around, across }, ofSlope }
}

function softWall(u: Float64Array, { value }: WallWave): void {
  for (let ray = 0; ray < value.length; ray++) u[ray] = -value[ray]
}

/** The matrix's first ring is ∂u/∂n. Where the rays are skew it links the wall's nodes, so they are solved for together. */
function hardWall(matrix: StencilMatrix, rays: number): Dynamics['impose'] {
  const block = realMatrix(rays, rays)
  const identity = realMatrix(rays, rays)
  const unit = new Float64Array(matrix.size)
  const slopes = new Float64Array(rays)
  for (let ray = 0; ray < rays; ray++) {
    unit[ray] = identity.re[ray * (rays + 1)] = 1
    matrix.applyRing(0, unit, slopes)
    slopes.forEach((entry, row) => (block.re[row * rays + ray] = entry))
    unit[ray] = 0
  }
  const inverse = new ResidentMatrix(luSolve(luFactor(block), identity))
  return (u, { slope }) => {
    matrix.applyRing(0, u.fill(0, 0, rays), slopes)
    for (let ray = 0; ray < rays; ray++) inverse.right[ray] = -slope[ray] - slopes[ray]
    u.set(inverse.multiply())
  }
}
