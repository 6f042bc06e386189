import { multiplied } from '@workers/math/complex'
import { reverberationOf } from '@workers/waves/reverberation'
import { testPhase } from '@workers/waves/test-load'
import type { Emission, Exchange } from './exchange'
import { multipleScattering } from './iterations'
import type { ArrayInverse } from './preconditioner'

/** It does not depend on the incident wave, so one serves every direction of a sweep. */
const known = new WeakMap<Exchange, number>()

/** See ScatteredField. Each wall carries its test load, in a phase of its own. */
export function reverberation(exchange: Exchange, inverse: ArrayInverse | null): number {
  if (exchange.size === 0) return 1
  const gain = known.get(exchange) ?? measure(exchange, inverse)
  known.set(exchange, gain)
  return gain
}

function measure(exchange: Exchange, inverse: ArrayInverse | null): number {
  const emissions = exchange.obstacles.map(({ scatterer }, i): Emission => {
    const { field, modes, fluxes } = scatterer.testResponse
    const phase = testPhase(i)
    if (exchange.blocks[i].entries === 0) return { modes: multiplied(modes, phase) }
    return { field: multiplied(field, phase), modes: multiplied(modes, phase), fluxes: multiplied(fluxes, phase) }
  })
  const modes = exchange.obstacles.reduce((sum, { scatterer }) => sum + 1 + scatterer.wavenumber, 0)
  return reverberationOf(multipleScattering(exchange, inverse), exchange.gather(emissions), modes)
}
