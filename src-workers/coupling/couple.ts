import { multiplyVector } from '../linalg/dense'
import { gmres } from '../linalg/gmres'
import type { ComplexMatrix } from '../linalg/matrix'
import { accumulate, complexVector, modulus, section, type ComplexVector } from '../math/complex'
import { turnedModes } from '../scatterer/frame'
import type { Response, Scatterer } from '../scatterer/scatterer'
import type { IncidentWave } from '../waves/incident'
import { outgoingGradientSampler } from '../waves/outgoing'
import { translations } from '../waves/translation'
import { nearLink } from './near-link'
import { findNeighbours } from './neighbours'
import { addSample, circleRadius, dataOfTrace, emptyTrace, outgoingWave, wallPoints, type Site } from './site'

/** A site once all the waves that fall on it are known. */
export interface LitSite extends Site {
  /** Its own wave's modes on its circle, in its frame. */
  modes: ComplexVector
  /** The wall data of everything that falls on it. */
  data(): ComplexVector
}

export interface Coupled {
  sites: LitSite[]
  iterations: number
  residual: number
}

/** A site's wave: the modes always, and the grid's field where a near neighbour reads it. */
type Emission = Pick<Response, 'modes'> | Response

/** A T-matrix costs about one solve for every few modes, and saves one at each iteration for each site. */
const MODES_PER_SITE = 120
const MOST_ITERATIONS = 1500

/**
 * Each obstacle scatters the incident wave and the waves of all the others. The unknowns are what falls on each from
 * the others: regular modes from distant ones, and wall data from near ones. GMRES finds the fixed point.
 */
export function couple(
  sites: Site[],
  incident: IncidentWave,
  wavenumber: number,
  accuracy: number,
  onProgress: (fraction: number) => void,
): Coupled {
  const { near, orders } = findNeighbours(sites, accuracy)
  const walls = sites.map(wallPoints)
  const direct = sites.map((site, i) => {
    const trace = emptyTrace(walls[i].length)
    walls[i].forEach((point, entry) => addSample(incident.sample, point, trace, entry))
    return dataOfTrace(site, trace)
  })
  const links = near.map((sources, i) => [...sources].map((from) => ({ from, link: nearLink(sites, from, walls[i]) })))
  const circles = sites.map((site, i) => ({
    centre: site.frame.centre,
    radius: circleRadius(site),
    order: Math.max(0, orders[i]),
  }))
  const graf = translations(wavenumber, circles, (from, to) => from !== to && !near[to].has(from), accuracy / 100)

  let size = 0
  const layout = sites.map((site, i) => {
    const [modes, entries] = [Math.max(0, 2 * orders[i] + 1), near[i].size > 0 ? walls[i].length : 0]
    const first = (size += modes + entries) - modes - entries
    const { wall, wavenumber: local } = site.scatterer.system
    // Wall data are stored in this unit, so that they weigh about as much as modes.
    const unit = Math.sqrt(entries) * (wall.kind === 'robin' ? 1 + local + modulus(wall.beta) : 1)
    return {
      regular: (x: ComplexVector) => section(x, first, modes),
      wall: (x: ComplexVector) => section(x, first + modes, entries),
      unit,
    }
  })
  const copies = new Map<Scatterer, number>()
  for (const { scatterer } of sites) copies.set(scatterer, (copies.get(scatterer) ?? 0) + 1)
  const modeData = new Map<Scatterer, ComplexMatrix>()

  function dataFromOthers(x: ComplexVector, i: number): ComplexVector {
    const { scatterer, frame } = sites[i]
    const data = complexVector(walls[i].length)
    if (orders[i] >= 0) {
      const matrix = modeData.get(scatterer) ?? scatterer.modeData(orders[i])
      modeData.set(scatterer, matrix)
      multiplyVector(matrix, turnedModes(layout[i].regular(x), -frame.angle), data)
    }
    return accumulate(data, layout[i].wall(x), layout[i].unit)
  }

  const answer = (data: ComplexVector, i: number): Emission =>
    near[i].size > 0 ? sites[i].scatterer.respond(data) : { modes: sites[i].scatterer.radiate(data, 1) }

  function emit(x: ComplexVector, i: number): Emission {
    const { scatterer, frame } = sites[i]
    const isModal =
      near[i].size === 0 && orders[i] >= 0 && 2 * orders[i] < MODES_PER_SITE * (copies.get(scatterer) ?? 1)
    if (!isModal) return answer(dataFromOthers(x, i), i)
    const modes = complexVector(2 * scatterer.order + 1)
    multiplyVector(scatterer.transitionMatrix(orders[i]), turnedModes(layout[i].regular(x), -frame.angle), modes)
    return { modes }
  }

  /** What falls on each site from the others' waves. */
  function gather(emissions: Emission[]): ComplexVector {
    const x = complexVector(size)
    const regular = circles.map(({ order }) => complexVector(2 * order + 1))
    graf.addTo(
      emissions.map(({ modes }, i) => turnedModes(modes, sites[i].frame.angle, circles[i].order)),
      regular,
    )
    const series = emissions.map(({ modes }, i) =>
      near[i].size > 0 ? outgoingGradientSampler(outgoingWave(sites[i], modes)) : null,
    )
    sites.forEach((site, i) => {
      if (orders[i] >= 0) accumulate(layout[i].regular(x), regular[i])
      if (near[i].size === 0) return
      const trace = emptyTrace(walls[i].length)
      for (const { from, link } of links[i]) {
        const [emission, sampler] = [emissions[from], series[from]]
        if ('field' in emission && sampler) link(emission, sampler, trace)
      }
      accumulate(layout[i].wall(x), dataOfTrace(site, trace), 1 / layout[i].unit)
    })
    return x
  }

  const first = direct.map(answer)
  if (size === 0)
    return {
      sites: sites.map((site, i) => ({ ...site, ...first[i], data: () => direct[i] })),
      iterations: 0,
      residual: 0,
    }

  const tolerance = Math.max(1e-14, accuracy / 30)
  const { solution, iterations, residual } = gmres(
    (x, out) => accumulate(accumulate(out, x), gather(sites.map((_, i) => emit(x, i))), -1),
    gather(first),
    {
      tolerance,
      maxIterations: MOST_ITERATIONS,
      onIteration: (left) => onProgress(Math.log(left) / Math.log(tolerance)),
    },
  )
  const lit = sites.map((site, i) => ({
    ...site,
    modes: accumulate(emit(solution, i).modes, first[i].modes),
    data: () => accumulate(dataFromOthers(solution, i), direct[i]),
  }))
  return { sites: lit, iterations, residual }
}
