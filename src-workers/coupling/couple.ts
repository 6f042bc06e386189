import { multiplyVector } from '../linalg/dense'
import { gmres } from '../linalg/gmres'
import { accumulate, complexVector, type ComplexVector } from '../math/complex'
import type { Response } from '../scatterer/scatterer'
import type { IncidentWave } from '../waves/incident'
import type { Exchange } from './exchange'
import { addSample, dataOfTrace, emptyTrace, wallPoints, type Site, type Trace } from './site'

/** A site once all the waves that fall on it are known. What is costly is found only when asked for. */
export interface LitSite extends Site {
  /** Its own wave's modes on its circle, in its frame. */
  modes: ComplexVector
  /** The wall data of everything that falls on it. */
  data(): ComplexVector
  /** Its own wave on its grid. */
  response(): Response
  /** Everything that falls on it. */
  incoming(): Trace
}

export interface Coupled {
  sites: LitSite[]
  iterations: number
  residual: number
}

const MOST_ITERATIONS = 1500

/** Each obstacle scatters the incident wave and the waves of all the others; GMRES finds the fixed point. */
export function couple(
  exchange: Exchange,
  incident: IncidentWave,
  accuracy: number,
  onProgress: (fraction: number) => void,
): Coupled {
  const { sites, ports } = exchange
  const direct = sites.map((site) => dataOfTrace(site, incidentTrace(site, incident)))
  const first = direct.map((data, i) => exchange.answer(data, i))
  const tolerance = Math.max(1e-14, accuracy / 30)
  const { solution, iterations, residual } =
    exchange.size === 0
      ? { solution: complexVector(0), iterations: 0, residual: 0 }
      : gmres(
          (x, out) => accumulate(accumulate(out, x), exchange.gather(sites.map((_, i) => exchange.emit(x, i))), -1),
          exchange.gather(first),
          {
            tolerance,
            maxIterations: MOST_ITERATIONS,
            onIteration: (left) => onProgress(Math.log(left) / Math.log(tolerance)),
          },
        )

  const nearTraces = once(() =>
    exchange.nearTraces(lit.map((site, i) => (ports[i].entries > 0 ? site.response() : site))),
  )
  const lit = sites.map((site, i): LitSite => {
    const data = (): ComplexVector => accumulate(exchange.wallData(solution, i), direct[i])
    function incoming(): Trace {
      const trace = incidentTrace(site, incident)
      const distant = emptyTrace(trace.value.re.length)
      if (ports[i].modes > 0) {
        const { value, normalDerivative } = site.scatterer.modeTraces(ports[i].order)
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
    return { ...site, modes, data, incoming, response: once(() => site.scatterer.respond(data())) }
  })
  return { sites: lit, iterations, residual }
}

function incidentTrace(site: Site, incident: IncidentWave): Trace {
  const points = wallPoints(site)
  const trace = emptyTrace(points.length)
  points.forEach((point, entry) => addSample(incident.sample, point, trace, entry))
  return trace
}

function once<T>(make: () => T): () => T {
  let made: T | undefined
  return () => (made ??= make())
}
