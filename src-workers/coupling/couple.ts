import type { CouplingChoice } from '@shared/document/schema'
import { once } from '@shared/once'
import { multiplyVector } from '@workers/linalg/dense'
import { accumulate, complexVector, type ComplexVector } from '@workers/math/complex'
import { turnedModes } from '@workers/scatterer/frame'
import type { Response, Scatterer } from '@workers/scatterer/scatterer'
import type { IncidentWave } from '@workers/waves/incident'
import { modeDecay } from '@workers/waves/mode-decay'
import type { Emission, Exchange } from './exchange'
import { ITERATIONS, type Settled } from './iterations'
import type { ArrayInverse } from './preconditioner'
import { reverberation } from './reverberation'
import { dataOfTrace, emptyTrace, traceOf, type PlacedScatterer, type Trace } from './placed-scatterer'

/** An obstacle once all the waves that fall on it are known. What is costly is found only when asked for. */
export interface SolvedScatterer extends PlacedScatterer {
  /** Its own wave's modes on its circle, in its frame. */
  modes: ComplexVector
  /** The wall data of everything that falls on it. */
  data(): ComplexVector
  /** Its own wave on its grid. */
  response(): Response
  /** Everything that falls on it. */
  incoming(): Trace
}

export interface Coupled extends Omit<Settled, 'solution'> {
  obstacles: SolvedScatterer[]
  /** See ScatteredField. */
  reverberation(): number
}

export interface CouplingOptions {
  iteration: CouplingChoice
  inverse: ArrayInverse | null
  /** How many plane waves these obstacles will be lit by in all, if the incident wave is one. */
  planeWaves: number
  onProgress(fraction: number): void
}

/** Each obstacle scatters the incident wave and the waves of all the others; an iteration finds the fixed point. */
export function couple(exchange: Exchange, incident: IncidentWave, options: CouplingOptions): Coupled {
  const { obstacles, blocks } = exchange
  const direct = obstacles.map((obstacle) => once(() => dataOfTrace(obstacle, traceOf(obstacle, incident.sample))))
  const highestModes = planeWaveOrders(exchange, options.planeWaves)
  const first = obstacles.map(({ scatterer, frame }, i) => {
    const highestMode = blocks[i].entries === 0 && highestModes.get(scatterer)
    if (!highestMode) return exchange.answer(direct[i](), i)
    return {
      modes: scatterer.applyTMatrix(
        turnedModes(incident.regularCoefficients({ ...blocks[i], highestMode }), -frame.angle),
      ),
    }
  })
  const { solution, ...progress } = settle(exchange, first, options)

  const nearTraces = once(() =>
    exchange.nearTraces(lit.map((obstacle, i) => (blocks[i].entries > 0 ? obstacle.response() : obstacle))),
  )
  const lit = obstacles.map((obstacle, i): SolvedScatterer => {
    const data = (): ComplexVector => accumulate(exchange.wallData(solution, i), direct[i]())
    function incoming(): Trace {
      const trace = traceOf(obstacle, incident.sample)
      const distant = emptyTrace(trace.value.re.length)
      if (blocks[i].modes > 0) {
        const { value, normalDerivative } = obstacle.scatterer.modeTraces(blocks[i].highestMode)
        multiplyVector(value, exchange.regularModes(solution, i), distant.value)
        multiplyVector(normalDerivative, exchange.regularModes(solution, i), distant.slope)
      }
      for (const part of [distant, nearTraces()[i]]) {
        if (part) accumulate(trace.value, part.value)
        if (part) accumulate(trace.slope, part.slope)
      }
      return trace
    }
    const modes = exchange.size === 0 ? first[i].modes : accumulate(exchange.emit(solution, i).modes, first[i].modes)
    return { ...obstacle, modes, data, incoming, response: once(() => obstacle.scatterer.respond(data())) }
  })
  return { obstacles: lit, ...progress, reverberation: () => reverberation(exchange, options.inverse) }
}

/** A sweep of directions asks again at every point. */
const knownOrders = new WeakMap<Exchange, { planeWaves: number; highestModes: Map<Scatterer, number> }>()

/** The modes that make up a plane wave, for the scatterers that will be lit often enough to make a T-matrix worth its cost. */
function planeWaveOrders(exchange: Exchange, planeWaves: number): Map<Scatterer, number> {
  const known = knownOrders.get(exchange)
  if (known?.planeWaves === planeWaves) return known.highestModes
  const { copies, accuracy } = exchange
  const highestModes = new Map<Scatterer, number>()
  for (const [scatterer, count] of copies) {
    const { wavenumber } = scatterer
    if (count * planeWaves < 10 + wavenumber / 2) continue
    // A small hard body scatters only (ka)² of the wave. Far out, all modes are alike in size.
    const negligible = (accuracy / 10) * Math.min(1, wavenumber ** 2)
    highestModes.set(scatterer, modeDecay(wavenumber, 1, 1e3 * (wavenumber + 1 / wavenumber), negligible).length - 1)
  }
  knownOrders.set(exchange, { planeWaves, highestModes })
  return highestModes
}

function settle(exchange: Exchange, first: Emission[], { iteration, inverse, onProgress }: CouplingOptions): Settled {
  if (exchange.size === 0) return { solution: complexVector(0), residual: 0, history: [], diverged: false }
  const tolerance = Math.max(1e-14, exchange.accuracy / 30)
  const onIteration = (left: number): void => onProgress(Math.log(left) / Math.log(tolerance))
  return ITERATIONS[iteration].settle({ exchange, single: exchange.gather(first), inverse, tolerance, onIteration })
}
