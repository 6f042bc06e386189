import {
  factorise,
  solveFactored,
  transferables,
  type ElementProblem,
  type Factorisation,
} from '@workers/linalg/multifrontal'
import { accumulate, modulus, sizeOf, type ComplexVector } from '@workers/math/complex'
import { subtreeTask } from '@workers/runtime/factorise-on-pool'
import type { Task } from '@workers/runtime/worker-pool'
import { testLoad } from '@workers/waves/test-load'
import { Drive } from './drive'
import { mediumIn } from './operator/media'
import { FIXED } from './operator/numbering'
import { RegionOperator } from './operator/operator'
import { orderSolution, type OrderSolution } from './solution/order-solution'
import type { RegionSystem } from './system'
import { wavenumberIn } from './plan/wavenumbers'

/** A system's factors, with what the test load showed of them: see ScatteredField. */
export interface FactoredRegions {
  factorisation: Factorisation
  ringing: number
  residual: number
}

export interface SolvedSystem extends Omit<FactoredRegions, 'factorisation'> {
  solution: OrderSolution
  unknowns: number
  /** Only if it was asked for. */
  factorisation?: Factorisation
}

export const matrixOf = (operator: RegionOperator): ElementProblem => operator.elementProblem(operator.coefficientsAt())

/** The values that answer some loads on the values. */
export function respond(operator: RegionOperator, factorisation: Factorisation, loads: ComplexVector): ComplexVector {
  const { re, im } = operator.onUnknowns(loads)
  return operator.valuesOf(solveFactored(factorisation, { rows: re.length, columns: 1, re, im }))
}

/** Loads on every wall and interface that belong to no wave, and would raise a field of about 1 off resonance. */
export function testLoads(operator: RegionOperator, loads: ComplexVector): ComplexVector {
  const { system, numbering, sides } = operator
  // A value that a wall holds can take no load, so it is displaced instead.
  let displaced: ComplexVector | undefined
  const { physics, layout, grid } = system
  const k = physics.wavenumber * layout.frame.length
  const media = layout.regions.map((region) => mediumIn(physics, region))
  grid.sides.forEach((side, index) => {
    const { boxSide, walls } = layout.edges[side.edge]
    if (boxSide !== undefined || walls.some((wall) => wall?.owner === null)) return
    const medium = media[grid.regionOf[side.patch]]
    // A solid's modulus enters by its root only, since a thin shell bends far more than it suggests.
    const stiffness = medium.type === 'solid' ? Math.sqrt(modulus(medium.shearModulus)) : 1 / modulus(medium.density)
    const { x, y, weights } = sides[index]
    const onAxis = (i: number): boolean => system.azimuth !== undefined && y[i] === 0
    for (let c = 0; c < numbering.components[side.patch]; c++) {
      const load = c === 1 ? testLoad(x, y, k) : testLoad(y, x, wavenumberIn(medium, k))
      numbering.along(side, c).forEach((value, i) => {
        if (numbering.unknownOf[value] === FIXED && !onAxis(i)) {
          displaced ??= operator.emptyValues()
          displaced.re[value] = load.re[i]
          displaced.im[value] = load.im[i]
        }
        loads.re[value] += (1 + k) * stiffness * weights[i] * load.re[i]
        loads.im[value] += (1 + k) * stiffness * weights[i] * load.im[i]
      })
    }
  })
  return displaced ? accumulate(loads, operator.apply(operator.coefficientsAt(), displaced), -1) : loads
}

export function tested(operator: RegionOperator, factorisation: Factorisation): FactoredRegions {
  const loads = testLoads(operator, operator.emptyValues())
  const values = respond(operator, factorisation, loads)
  const miss = operator.onUnknowns(accumulate(operator.apply(operator.coefficientsAt(), values), loads, -1))
  const { firstValue } = operator.numbering
  let square = 0
  for (const value of firstValue) square = Math.max(square, values.re[value] ** 2 + values.im[value] ** 2)
  return { factorisation, ringing: Math.sqrt(square), residual: sizeOf(miss) / sizeOf(operator.onUnknowns(loads)) || 0 }
}

export function solveWith(
  operator: RegionOperator,
  { factorisation, ringing, residual }: FactoredRegions,
): SolvedSystem {
  const drive = new Drive(operator)
  const values = respond(operator, factorisation, drive.loads(operator.coefficientsAt()))
  const solution = orderSolution(operator, operator.system.physics, drive, values)
  return { solution, ringing, residual, unknowns: operator.numbering.unknowns }
}

/** Factors a system and solves it. Unless they are wanted, the factors are dropped at once. */
export const SOLVE_SYSTEM: Task<{ system: RegionSystem; keepsFactors: boolean }, SolvedSystem> = {
  name: 'solve-regions',
  transferables: ({ factorisation }) => (factorisation ? transferables(factorisation) : []),
  run({ system, keepsFactors }) {
    const operator = new RegionOperator(system)
    const factored = tested(operator, factorise(matrixOf(operator)))
    return { ...solveWith(operator, factored), ...(keepsFactors && factored) }
  },
}

export const FACTOR_REGIONS = subtreeTask('factor-regions', (system: RegionSystem) =>
  matrixOf(new RegionOperator(system)),
)
