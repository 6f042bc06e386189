import { LIMITS, roundedPast } from '@shared/limits'
import { MethodRefusal } from '@workers/refinement/refine'
import { distance } from '@shared/geometry/vec'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { wallCondition } from '@workers/waves/wall-condition'
import { inFrame, type BodyGrid } from './body-grids'
import { cellCount, planCellSizes } from './cell-sizes'

/** What the first two passes will take on one core of a laptop, to within a factor of about two. */
export interface Cost {
  bytes: number
  seconds: number
}

const BYTES_PER_NODE = 1500
/** A pair of obstacles, and an offset between two that no other pair has. */
const BYTES_PER_PAIR = 250
const BYTES_PER_OFFSET = 4000
const SECONDS_PER_PAIR = 6e-5

/** Found from the outlines alone, before any grid is made. Throws if it is past a limit. `burden` weighs each node. */
export function checkedCost(grids: BodyGrid[], burden = 1): Cost {
  const parts = [...new Map(grids.map((grid) => [grid.key, grid])).values()].map((grid) => gridCost(grid, burden))
  const own = sumOf(parts)
  const shared = couplingCost(grids)
  const advice =
    shared.bytes > own.bytes
      ? 'use fewer obstacles, or set them on a regular lattice'
      : parts.length > 20
        ? 'make more of the obstacles alike, so that they share a grid, or loosen the tolerance'
        : 'lower the frequency, loosen the tolerance, or leave out any large grid radius'
  return checkLimits(sumOf([own, shared]), advice)
}

/** Throws, with some advice, if a cost is past a limit. */
export function checkLimits(cost: Cost, advice: string): Cost {
  if (cost.bytes <= LIMITS.memoryBytes && cost.seconds <= LIMITS.solveSeconds) return cost
  const gigabytes = (bytes: number): number => roundedPast(bytes / 1e9, LIMITS.memoryBytes / 1e9, 2)
  const needs = Number.isFinite(cost.bytes + cost.seconds)
    ? `about ${gigabytes(cost.bytes)} GB and ${roundedPast(cost.seconds, LIMITS.solveSeconds, 2)} s`
    : 'more than any machine has'
  const message = `the solve would need ${needs}, and the limits are ${gigabytes(LIMITS.memoryBytes)} GB and ${LIMITS.solveSeconds} s; ${advice}`
  throw new MethodRefusal([{ path: ['obstacles'], message }])
}

/** A neighbour whose wall is within this many of a body's radii from its centre lies in its grid. */
const NEAR_NEIGHBOUR = 1.1
/** Such bodies take this many seconds, times their number to the power 3/2, to couple. Measured on arrays of 100 rods. */
const NEAR_SECONDS = 0.03

/** Roughly what a problem of plain bodies takes if each has a ring of its own. It is far quicker than planning them. */
export function ringCost(problem: PreparedProblem): Cost {
  const { domain, bodies, wavenumber, tolerance } = problem
  const framed = bodies.map(domain.framed)
  const burden = domain.azimuths(problem, tolerance / 100).length * domain.costPerSystem
  const isNear = framed.map(({ frame }) =>
    framed.some(
      ({ frame: other }) =>
        other !== frame && distance(frame.centre, other.centre) < NEAR_NEIGHBOUR * frame.length + other.length,
    ),
  )
  // Equal shapes share their factors, unless a near neighbour gives each its own cells.
  const distinct = new Map(framed.map(({ outline }, i) => [isNear[i] ? i : outline, i]))
  const own = [...distinct.values()].map((i) => {
    const { outline, frame } = framed[i]
    const requirements = {
      ...inFrame(wallCondition(bodies[i], wavenumber), wavenumber, frame.length),
      tolerance,
      fineness: 0,
      refinementPoints: [],
    }
    return gridCost({ outline, requirements }, burden)
  })
  return sumOf([
    ...own,
    couplingCost(framed),
    { bytes: 0, seconds: NEAR_SECONDS * isNear.filter(Boolean).length ** 1.5 },
  ])
}

const sumOf = (costs: Cost[]): Cost =>
  costs.reduce((a, b) => ({ bytes: a.bytes + b.bytes, seconds: a.seconds + b.seconds }), { bytes: 0, seconds: 0 })

function gridCost({ outline, requirements }: Pick<BodyGrid, 'outline' | 'requirements'>, burden: number): Cost {
  const { degree, radius, spacing, innerCell } = planCellSizes(outline, requirements)
  const cells = cellCount(outline, requirements.wall, radius, spacing.longest, innerCell)
  const counted = requirements.rays &&
    requirements.rings && [[requirements.rays * requirements.rings, requirements.rays]]
  const passes =
    counted || [degree, degree + 2].map((p) => [cells * p * p, (2 * Math.PI * radius * p) / spacing.longest])
  return sumOf(
    passes.map(([nodes, onCircle]) => ({
      bytes: burden * (BYTES_PER_NODE * nodes + 16 * onCircle ** 2),
      seconds: burden * factoringSeconds(nodes, onCircle),
    })),
  )
}

/** A sample of the pairs tells a lattice, whose offsets repeat, from a scatter. */
function couplingCost(grids: Pick<BodyGrid, 'frame'>[]): Cost {
  const pairs = (grids.length * (grids.length - 1)) / 2
  if (grids.length < 50) return { bytes: 0, seconds: SECONDS_PER_PAIR * pairs }
  const offsets = new Set(
    grids
      .slice(0, 20)
      .flatMap(({ frame: a }) =>
        grids.map(({ frame: b }) => (b.centre.x - a.centre.x) * Math.E + (b.centre.y - a.centre.y)),
      ),
  )
  const unrepeated = Math.min(1, offsets.size / (20 * grids.length)) ** 2
  return {
    bytes: pairs * (BYTES_PER_PAIR + BYTES_PER_OFFSET * unrepeated),
    seconds: SECONDS_PER_PAIR * pairs * (1 + unrepeated),
  }
}

/** A rough time to assemble and factor on one core: the patches, their merging, and the dense block on the circle. */
export function factoringSeconds(nodes: number, onCircle: number): number {
  return 3e-6 * nodes + 1e-8 * nodes ** 1.5 + 1e-10 * onCircle ** 3
}
