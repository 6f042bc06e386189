import { readsProbes, scenesByDirection } from '@shared/analyses/optimise/goal'
import type { Goal } from '@shared/analyses/optimise/schema'
import type { Scene } from '@shared/document/schema'
import { fromPair } from '@shared/geometry/vec'
import { orIssues, type Issue } from '@shared/input-error'
import { problemOf } from '@shared/model/problem'
import { readGoal, totalOf, type Power, type Reading } from '@workers/analyses/optimise/readings'
import { HIGHEST_DEGREE } from '@workers/discretisation/cell-sizes'
import { factorise, type Factorisation } from '@workers/linalg/multifrontal'
import { minus, scaled, type Complex, type ComplexVector } from '@workers/math/complex'
import { BoxGrid } from '@workers/methods/regions/box-grid'
import { Drive } from '@workers/methods/regions/drive'
import { RegionField } from '@workers/methods/regions/field/region-field'
import { RegionOperator } from '@workers/methods/regions/operator/operator'
import { innerProduct } from '@workers/methods/regions/operator/term'
import { planBox } from '@workers/methods/regions/plan/plan'
import { BoxSizes } from '@workers/methods/regions/plan/sizes'
import { MovingCells } from '@workers/methods/regions/sensitivity/moving-cells'
import { BY_SIDES, STILL, type NodeForces } from '@workers/methods/regions/sensitivity/node-forces'
import { conjugateOf, totalField, type TotalField } from '@workers/methods/regions/sensitivity/total-field'
import { wallForces, type WallForces } from '@workers/methods/regions/sensitivity/wall-forces'
import { orderSolution } from '@workers/methods/regions/solution/order-solution'
import { matrixOf, respond } from '@workers/methods/regions/solve-system'
import { physicsOf, type Physics, type RegionSystem } from '@workers/methods/regions/system'
import { poseProblem } from '@workers/problem/pose'
import type { Task } from '@workers/runtime/worker-pool'
import { intoFrame } from '@workers/scatterer/frame'
import { asBoxRefusal, checkBoxCost } from '@workers/solve/box-passes'
import { lossCoefficients, portLoads, reciprocalLoads, transposedSystem, type AdjointLoads } from './adjoint'

/** One design at one frequency, to be lit from each of the goal's directions. */
export interface SampleJob {
  goal: Goal
  scene: Scene
  /** What the cells are planned for, and how far the degree is raised above the least that this asks. */
  tolerance: number
  extraDegree: number
  /** Without this the adjoint is not solved. It lists the same scene with slightly other materials. */
  adjoint?: { materials: Scene[] }
}

/** Summed over the directions. The forces and the changes are those of its value. */
export interface Sample extends Power {
  walls: WallForces[]
  /** To first order, for each of the job's other materials. */
  changes: number[]
  seconds: number
}

interface Factored {
  operator: RegionOperator
  factorisation: Factorisation
}

/** One azimuthal order's solution. A plane scene has one. */
interface SolvedOrder extends Factored {
  drive: Drive
  values: ComplexVector
}

/** The boundary reflects this share of the tolerance at the least degree, and less by `FADE` for each degree more. */
const REFLECTION = 0.3
const FADE = 0.25

export const SAMPLE_GOAL: Task<SampleJob, Sample | { issues: Issue[] }> = {
  name: 'goal-sample',
  run: (job) => orIssues(async () => sampleGoal(job)),
}

function factored(system: RegionSystem): Factored {
  const operator = new RegionOperator(system)
  return { operator, factorisation: factorise(matrixOf(operator)) }
}

/** Solves on one grid of one degree, without an error estimate. Throws InputError. */
export function sampleGoal({ goal, scene, tolerance, extraDegree, adjoint }: SampleJob): Sample {
  const started = performance.now()
  const obstacles = scene.obstacles.map((obstacle) => ({ ...obstacle, grid: undefined }))
  const scenes = scenesByDirection(goal, { ...scene, obstacles, solver: { tolerance } })
  const problems = scenes.map(poseProblem)
  const first = physicsOf(problems[0])
  // The walls near a receiver need the small cells that a source there would.
  const receivers = adjoint && readsProbes(goal) ? problems[0].probes : []
  const pointSources = [...first.excitation.pointSources, ...receivers]
  const strengths = pointSources.map((): [number, number] => [1, 0])
  const sizes = new BoxSizes({ ...first, excitation: { ...first.excitation, pointSources, strengths } }, problems[0])
  const boxGrid = gridOf(sizes, extraDegree)
  const sources = pointSources.map((source) => intoFrame(boxGrid.plan.layout.frame, fromPair(source)))
  const cells = new MovingCells(boxGrid, first, sources)
  const derivatives: Derivatives = {
    cells,
    forces: cells.noForces(),
    materials: (adjoint?.materials ?? []).map((other) => problemOf(other).bodies),
    changes: (adjoint?.materials ?? []).map(() => 0),
  }
  const accuracy = REFLECTION * FADE ** extraDegree * tolerance
  let kept: Factored[] = []

  const readings = problems.map((problem, i) => {
    const physics = physicsOf(problem)
    const system = boxGrid.system(physics, accuracy)
    // Only in a grating does the direction change the matrix.
    if (physics.enclosure.guide) kept = []
    const azimuths = problem.domain.isRevolved ? new BoxSizes(physics, problem).azimuths(accuracy) : [undefined]
    const orders = azimuths.map((azimuth, m): SolvedOrder => {
      const { operator, factorisation } = (kept[m] ??= factored({ ...system, azimuth }))
      const drive = new Drive(operator, physics)
      return {
        operator,
        factorisation,
        drive,
        values: respond(operator, factorisation, drive.loads(operator.coefficientsAt())),
      }
    })
    const solved = orders.map(({ operator, drive, values }) => {
      return { solution: orderSolution(operator, physics, drive, values), unknowns: 0, ringing: 0, residual: 0 }
    })
    const field = new RegionField(system, solved, boxGrid.locator, problem.incident.sample)
    const reading = readGoal(goal, scenes[i], problem, field)
    if (adjoint) for (const order of orders) addDerivatives(derivatives, order, reading, field)
    return reading
  })

  const walls = adjoint ? wallForces(boxGrid, first, sizes.tight.layers, cells.ontoEdges(derivatives.forces)) : []
  return { ...totalOf(readings), walls, changes: derivatives.changes, seconds: (performance.now() - started) / 1000 }
}

function gridOf(sizes: BoxSizes, extraDegree: number): BoxGrid {
  checkBoxCost(sizes.cost())
  try {
    return new BoxGrid(planBox(sizes, 0), Math.min(HIGHEST_DEGREE, sizes.degree + extraDegree))
  } catch (error) {
    throw asBoxRefusal(sizes, error)
  }
}

interface Derivatives {
  cells: MovingCells
  forces: NodeForces
  materials: Physics['bodies'][]
  changes: number[]
}

/** The power changes by 2 Re wᵀ(δb − δA u), and absorption by uᴴδB u besides. Both u and w are total fields. */
function addDerivatives(
  { cells, forces, materials, changes }: Derivatives,
  order: SolvedOrder,
  reading: Reading,
  field: RegionField,
): void {
  const { operator } = order
  const { physics, grid, layout } = operator.system
  const { side, perAbsorption = 0 } = reading
  const inner = [...operator.patchBlocks, ...operator.sideBlocks]
  const isNeeded = (patch: number): boolean =>
    cells.roles[patch] !== STILL || layout.regions[grid.regionOf[patch]].filler !== null
  const withKnownWave = (own: Drive | undefined, values: ComplexVector): TotalField =>
    totalField(operator, own, values, isNeeded, (patch) => cells.roles[patch] === BY_SIDES)
  const u = withKnownWave(order.drive, order.values)
  const conjugate = conjugateOf(u)
  const losses = (own: Physics): Complex[] => lossCoefficients(operator, own, perAbsorption)
  const nonZero = (factors: Complex[]): (Complex | undefined)[] =>
    factors.map((factor) => (factor.re === 0 && factor.im === 0 ? undefined : factor))

  const { loads, drive }: AdjointLoads = perAbsorption
    ? { loads: operator.apply(nonZero(losses(physics)), conjugate, inner) }
    : side
      ? portLoads(operator, field.orders?.() ?? [], side)
      : reciprocalLoads(operator, reading)
  const transposed = transposedSystem(operator.system)
  const reverse = transposed ? factored(transposed) : order
  const w = withKnownWave(drive, respond(reverse.operator, reverse.factorisation, loads))

  const stiffness = (own: Physics): Complex[] => operator.coefficientsAt(own).map((factor) => scaled(factor, -2))
  const terms = [{ coefficientsOf: stiffness, other: w }]
  if (perAbsorption) terms.push({ coefficientsOf: losses, other: conjugate })
  forces.addMotion(operator, 2, w)
  for (const { coefficientsOf, other } of terms) {
    const own = coefficientsOf(physics)
    forces.addForm(operator, own, u, other)
    const mirrored = conjugateOf(other)
    materials.forEach((bodies, i) => {
      const change = coefficientsOf({ ...physics, bodies }).map((factor, j) => minus(factor, own[j]))
      changes[i] += innerProduct(mirrored, operator.apply(nonZero(change), u, inner)).re
    })
  }
}
