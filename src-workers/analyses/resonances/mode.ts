import type { Resonance } from '@shared/analyses/resonances/resonances'
import type { Scene } from '@shared/document/schema'
import { inputError } from '@shared/input-error'
import { excitationOf } from '@shared/model/excitation'
import type { FieldMap, FieldWindow } from '@shared/solver-api'
import { fieldMap } from '@workers/fields/field-map'
import { addMultiple } from '@workers/linalg/vectors'
import { complex, complexVector, entry, inverse, modulus, type ComplexVector } from '@workers/math/complex'
import { modeNear } from '@workers/methods/reduced/free-modes'
import { Drive } from '@workers/methods/regions/drive'
import { RegionField } from '@workers/methods/regions/field/region-field'
import { RegionOperator } from '@workers/methods/regions/operator/operator'
import { orderSolution } from '@workers/methods/regions/solution/order-solution'
import type { Sampler } from '@workers/waves/outgoing'
import { gridsAtPhase, undriven } from './undriven'

/** The grid serves this share of the wavenumber each way. */
const REACH = 0.05

const SILENCE: Sampler = (_x, _y, out) => void out.fill(0)

function largestOf(vector: ComplexVector): number {
  let best = 0
  for (let i = 0; i < vector.re.length; i++) if (modulus(entry(vector, i)) > modulus(entry(vector, best))) best = i
  return best
}

/** A resonance's mode, found again on a grid of its own. Outside the box it is continued at the real wavenumber. */
export function modeMap(scene: Scene, { wavenumber, q, azimuth }: Resonance, window: FieldWindow): FieldMap {
  const grids = gridsAtPhase(undriven(scene), { from: wavenumber * (1 - REACH), to: wavenumber * (1 + REACH) }, 0)
  const grid = grids.at(0)
  if (!grid) throw new Error('The first grid of a span always exists.')
  const physics = { ...grids.span.physicsAt(wavenumber), excitation: excitationOf({ type: 'none' }) }
  const system = { ...grid.systems[0], physics, azimuth }
  const operator = new RegionOperator(system)
  const found = modeNear(operator, grids.span, complex(wavenumber, -wavenumber / (2 * q)))
  if (!found) throw inputError('the scene has no mode at this resonance; search again')

  const drive = new Drive(operator)
  const { pressure } = orderSolution(operator, physics, drive, found)
  const { re, im } = inverse(entry(pressure, largestOf(pressure)))
  const values = operator.emptyValues()
  addMultiple(values, found, re, im)
  const own = { solution: orderSolution(operator, physics, drive, values), unknowns: 0, ringing: 0, residual: 0 }
  const still = { ...own, solution: { ...own.solution, pressure: complexVector(pressure.re.length), contour: null } }
  const field = new RegionField(
    system,
    [...Array<typeof own>(azimuth ?? 0).fill(still), own],
    grid.boxGrid.locator,
    SILENCE,
  )
  return fieldMap(window, field, { ...grids.top.incident, sample: SILENCE }, grids.top.bodies)
}
