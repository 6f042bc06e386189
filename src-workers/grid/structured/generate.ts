import type { Outline } from '@shared/geometry/outline'
import { add, angleOf, polar, rotate, vec } from '@shared/geometry/vec'
import { Anderson } from '@workers/linalg/anderson'
import type { PlainGenerator } from '@shared/grid/settings'
import { SingularMatrix } from '@workers/linalg/dense'
import { factorise, solveFactored, type Factorisation } from '@workers/linalg/multifrontal'
import { GridEquations } from './grid-equations'
import type { GeneratedGrid, GridSpecification, StructuredGrid } from './structured-grid'
import { wallNodes } from './wall-nodes'

/** In body radii. The scheme uses the grid's own metric, so what is left of the iteration is no error of the field. */
const TOLERANCE = 1e-8
const START_TOLERANCE = 1e-4
const ROUND_OFF = 1e-13
/** A grid of more nodes starts from one of half the counts. */
const COARSEST = 2000
const MOST_ITERATIONS = 150
/** The matrix is factored again when this many iterations have not halved the correction. */
const PATIENCE = 5
const LEAST_DAMPING = 1 / 16
/** Nodes times iterations: a large grid that does not settle is given up sooner. */
const MOST_WORK = 2e7

/** The nodes of a grid in one array, x before y. */
interface Draft extends StructuredGrid<PlainGenerator> {
  nodes: Float64Array
}

/** Solves a generator's equations between fixed nodes on the wall and the circle. The grid may be folded. */
export function generateGrid(
  outline: Outline,
  specification: GridSpecification<PlainGenerator>,
  tolerance = TOLERANCE,
): GeneratedGrid {
  const { rays, rings } = specification
  const draft = straightRays(outline, specification)
  const equations = new GridEquations(draft)
  const miss = largest(equations.residuals())
  if (miss < ROUND_OFF) return { ...draft, history: [miss], converged: true }
  if (specification.generator !== 'amsden-hirt' && rays * rings > COARSEST && rays >= 32 && rings >= 8) {
    const halved = { ...specification, rays: Math.ceil(rays / 2), rings: Math.ceil(rings / 2) }
    bendLike(draft, generateGrid(outline, halved, START_TOLERANCE))
  }
  const history = relax(draft, equations, tolerance)
  return { ...draft, history, converged: history[history.length - 1] <= tolerance }
}

/**
 * Picard's iteration on the direct solver. One factorisation serves x and y, and for as long as it still converges. A
 * fresh factorisation keeps the nodes near the circle's disc, but a stale one or the acceleration can throw them far
 * out. The iteration then goes back to its best grid, and on from there in shorter steps.
 */
function relax({ nodes, radius }: Draft, equations: GridEquations, tolerance: number): number[] {
  const history: number[] = []
  const best = { nodes: nodes.slice(), move: Infinity }
  let factors: Factorisation | null = null
  let mixer = new Anderson()
  let damping = 1
  for (let age = 0; history.length < Math.min(MOST_ITERATIONS, (2 * MOST_WORK) / nodes.length); age++) {
    const residuals = equations.residuals()
    if (!factors) {
      factors = factorsOf(equations)
      mixer = new Anderson()
      age = 0
    }
    const correction = factors && correctionOf(factors, residuals)
    const move = correction ? largest(correction) : Infinity
    if (!correction || !(move < 4 * radius)) {
      damping /= 2
      if (damping < LEAST_DAMPING) break
      nodes.set(best.nodes)
      factors = null
      continue
    }
    history.push(move)
    if (move <= tolerance) return history
    if (move < best.move) {
      best.nodes.set(nodes)
      best.move = move
    }
    for (let i = 0; i < correction.length; i++) correction[i] *= damping
    mixer.advance(nodes, correction)
    if (age >= PATIENCE && move > history[history.length - 1 - PATIENCE] / 2) factors = null
  }
  nodes.set(best.nodes)
  return history
}

/** Null if the grid has collapsed somewhere, so that its equations have no solution. */
function factorsOf(equations: GridEquations): Factorisation | null {
  try {
    return factorise(equations.matrix.asElements())
  } catch (error) {
    if (error instanceof SingularMatrix) return null
    throw error
  }
}

/** Overwrites the residuals. Those of x and y are solved for together, as one complex vector. */
function correctionOf(factors: Factorisation, residuals: Float64Array): Float64Array {
  const rows = residuals.length / 2
  const { re, im } = solveFactored(factors, {
    rows,
    columns: 1,
    re: residuals.subarray(0, rows),
    im: residuals.subarray(rows),
  })
  for (let node = 0; node < rows; node++) {
    residuals[node] = -re[node]
    residuals[rows + node] = -im[node]
  }
  return residuals
}

function largest(values: Float64Array): number {
  let most = 0
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(values[i]))
  return most
}

/**
 * How far along its ray a ring starts. Between circles Winslow's radii grow geometrically, and inside a wide circle his
 * iteration diverges from even ones.
 */
function shareOfRay({ generator, radius, rings }: GridSpecification, ring: number): number {
  const share = ring / (rings - 1)
  return generator === 'winslow' ? (radius ** share - 1) / (radius - 1) : share
}

function straightRays(outline: Outline, specification: GridSpecification<PlainGenerator>): Draft {
  const { rays, rings, radius } = specification
  const wall = wallNodes(outline, rays)
  const step = (2 * Math.PI) / rays
  // The turn of the circle that makes the rays shortest, in the mean square.
  const start = angleOf(wall.reduce((sum, point, ray) => add(sum, rotate(point, -ray * step)), vec(0, 0)))
  const nodes = new Float64Array(2 * rays * rings)
  const x = nodes.subarray(0, rays * rings)
  const y = nodes.subarray(rays * rings)
  wall.forEach((inner, ray) => {
    const outer = polar(radius, start + ray * step)
    for (let ring = 0; ring < rings; ring++) {
      const share = shareOfRay(specification, ring)
      x[ring * rays + ray] = inner.x + (outer.x - inner.x) * share
      y[ring * rays + ray] = inner.y + (outer.y - inner.y) * share
    }
  })
  return { ...specification, start, nodes, x, y }
}

/** Moves nodes off their straight rays as far as those of a coarser grid are off theirs. */
function bendLike(fine: StructuredGrid, coarse: StructuredGrid): void {
  const { rays, rings } = coarse
  for (const axis of ['x', 'y'] as const) {
    const values = coarse[axis]
    const offset = (ray: number, ring: number): number =>
      values[ring * rays + ray] -
      values[ray] -
      (values[(rings - 1) * rays + ray] - values[ray]) * shareOfRay(coarse, ring)
    for (let ring = 1; ring < fine.rings - 1; ring++) {
      const eta = (ring * (rings - 1)) / (fine.rings - 1)
      const j = Math.floor(eta)
      const onRay = (i: number): number => offset(i, j) * (j + 1 - eta) + offset(i, j + 1) * (eta - j)
      for (let ray = 0; ray < fine.rays; ray++) {
        const xi = (ray * rays) / fine.rays
        const i = Math.floor(xi)
        fine[axis][ring * fine.rays + ray] += onRay(i) * (i + 1 - xi) + onRay((i + 1) % rays) * (xi - i)
      }
    }
  }
}
