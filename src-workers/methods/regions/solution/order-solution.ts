import { scaled, type Complex, type ComplexVector } from '@workers/math/complex'
import type { Drive } from '@workers/methods/regions/drive'
import type { RegionOperator } from '@workers/methods/regions/operator/operator'
import { innerProduct } from '@workers/methods/regions/operator/term'
import type { Physics } from '@workers/methods/regions/system'
import type { ContourWave } from '@workers/waves/exterior'
import { BoxContour } from './contour'
import { lossesOf, type Loss } from './losses'
import { nodalPressure } from './pressure'

/** The amplitudes of a guide's modes on one side of the box, in the order of the closure's. */
export interface PortWave {
  boxSide: number
  amplitudes: Complex[]
}

/** All that is read of one azimuthal order's solution. From a direct solve it is plain data. */
export interface OrderSolution {
  /** See `nodalPressure`. */
  pressure: ComplexVector
  /** A reduced model writes a patch's part of `pressure` only when this asks for it. */
  fillPatch?(patch: number): void
  /** Which field is known in each patch. */
  known: Uint8Array
  /** Null in a guide. */
  contour: ContourWave | null
  ports: PortWave[]
  losses: Loss[]
}

/** `values` solve the operator's equations at the frequency of `physics`. */
export function orderSolution(
  operator: RegionOperator,
  physics: Physics,
  drive: Drive,
  values: ComplexVector,
): OrderSolution {
  const coefficients = operator.coefficientsAt(physics)
  const pressure = nodalPressure(operator, physics, drive, values)
  return {
    pressure,
    known: drive.known,
    contour:
      operator.system.closure.type === 'layer' ? new BoxContour(operator).of(coefficients, values, pressure) : null,
    ports: portWaves(operator, values),
    losses: lossesOf(operator, physics, drive, coefficients, values),
  }
}

export const portWaves = (operator: RegionOperator, values: ComplexVector): PortWave[] =>
  operator.ports.map(({ boxSide, block, projections, scales }) => ({
    boxSide,
    amplitudes: projections.map((onto, n) => scaled(innerProduct(onto, operator.gather(block, values)), 1 / scales[n])),
  }))
