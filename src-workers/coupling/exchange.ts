import { forObstacle } from '@workers/grid/lattice/lattice'
import { multiplyVector } from '@workers/linalg/dense'
import { accumulate, complexVector, modulus, section, type ComplexVector } from '@workers/math/complex'
import { turnedModes } from '@workers/scatterer/frame'
import type { Response, Scatterer } from '@workers/scatterer/scatterer'
import { dataPerNode } from '@workers/scatterer/wall-data'
import type { ModalCircle } from '@workers/waves/modal-circle'
import { outgoingGradientSampler, type Sampler } from '@workers/waves/outgoing'
import { translations, type Translations } from '@workers/waves/translation'
import { nearLink, type NearLink } from './near-link'
import { findNeighbours } from './neighbours'
import {
  circleRadius,
  dataOfTrace,
  emptyTrace,
  outgoingWave,
  wallPoints,
  type PlacedScatterer,
  type Trace,
} from './placed-scatterer'

/** An obstacle's wave: the modes always, and the grid's field where a near neighbour reads it. */
export type Emission = Pick<Response, 'modes'> | Response

/** An obstacle's part of the unknowns: regular modes from distant obstacles, then wall data from near ones. */
export interface UnknownBlock extends ModalCircle {
  first: number
  modes: number
  entries: number
  /** Wall data are stored in this unit, so that they weigh about as much as modes. */
  unit: number
  links: { from: number; link: NearLink }[]
  /** It answers through its T-matrix. */
  isModal: boolean
}

/** A T-matrix costs about one solve for every few modes, and saves one at each iteration for each obstacle. */
const MODES_PER_OBSTACLE = 200

/** How waves pass between obstacles. A vector of `size` unknowns says what falls on each obstacle from all the others. */
export class Exchange {
  readonly blocks: UnknownBlock[] = []
  readonly size: number = 0
  /** How many obstacles share each scatterer. */
  readonly copies = new Map<Scatterer, number>()
  private readonly graf: Translations

  constructor(
    readonly obstacles: PlacedScatterer[],
    readonly wavenumber: number,
    readonly accuracy: number,
  ) {
    const { near, highestModes } = findNeighbours(obstacles, accuracy)
    const { copies } = this
    for (const { scatterer } of obstacles) copies.set(scatterer, (copies.get(scatterer) ?? 0) + 1)
    for (const [i, obstacle] of obstacles.entries()) {
      const { wall, wavenumber: local } = obstacle.scatterer
      const points = near[i].size > 0 ? wallPoints(obstacle) : []
      const entries = dataPerNode(wall) * points.length
      const modes = Math.max(0, 2 * highestModes[i] + 1)
      this.blocks.push({
        centre: obstacle.frame.centre,
        radius: circleRadius(obstacle),
        highestMode: Math.max(0, highestModes[i]),
        first: this.size,
        modes,
        entries,
        unit: Math.sqrt(points.length) * (wall.kind === 'robin' ? 1 + local + modulus(wall.beta) : 1),
        links: [...near[i]].map((from) => ({ from, link: forObstacle(from, () => nearLink(obstacles[from], points)) })),
        isModal: near[i].size === 0 && modes > 0 && modes < MODES_PER_OBSTACLE * (copies.get(obstacle.scatterer) ?? 1),
      })
      this.size += modes + entries
    }
    this.graf = translations(wavenumber, this.blocks, (from, to) => from !== to && !near[to].has(from), accuracy / 100)
  }

  /** An obstacle's regular modes, in its own frame. */
  regularModes(x: ComplexVector, i: number): ComplexVector {
    return turnedModes(section(x, this.blocks[i].first, this.blocks[i].modes), -this.obstacles[i].frame.angle)
  }

  wallData(x: ComplexVector, i: number): ComplexVector {
    const { scatterer } = this.obstacles[i]
    const { first, modes, entries, highestMode, unit } = this.blocks[i]
    const data = complexVector(dataPerNode(scatterer.wall) * scatterer.wallNodes.nodes.length)
    if (modes > 0) multiplyVector(scatterer.modeData(highestMode), this.regularModes(x, i), data)
    return accumulate(data, section(x, first + modes, entries), unit)
  }

  /** An obstacle's answer to any wall data. */
  answer(data: ComplexVector, i: number): Emission {
    const { scatterer } = this.obstacles[i]
    return this.blocks[i].entries > 0
      ? scatterer.respond(data)
      : { modes: scatterer.radiate({ ...data, rows: data.re.length, columns: 1 }) }
  }

  /** An obstacle's answer to what falls on it from the others. */
  emit(x: ComplexVector, i: number): Emission {
    return this.blocks[i].isModal
      ? { modes: this.obstacles[i].scatterer.applyTMatrix(this.regularModes(x, i)) }
      : this.answer(this.wallData(x, i), i)
  }

  /** What falls on each obstacle from the others' waves. */
  gather(emissions: Emission[]): ComplexVector {
    const { obstacles, blocks } = this
    const x = complexVector(this.size)
    this.graf.addTo(
      emissions.map(({ modes }, i) => turnedModes(modes, obstacles[i].frame.angle, blocks[i].highestMode)),
      blocks.map(({ first, modes }) => (modes > 0 ? section(x, first, modes) : complexVector(1))),
    )
    this.nearTraces(emissions).forEach((trace, i) => {
      const { first, modes, entries, unit } = blocks[i]
      if (trace) accumulate(section(x, first + modes, entries), dataOfTrace(obstacles[i], trace), 1 / unit)
    })
    return x
  }

  /** The waves of its near neighbours on each wall that has any. */
  nearTraces(emissions: Emission[]): (Trace | null)[] {
    const series: Sampler[] = []
    return this.blocks.map(({ entries, links }, i) => {
      if (entries === 0) return null
      const trace = emptyTrace(this.obstacles[i].scatterer.wallNodes.nodes.length)
      for (const { from, link } of links) {
        const emission = emissions[from]
        series[from] ??= outgoingGradientSampler(outgoingWave(this.obstacles[from], emission.modes))
        if ('field' in emission) link(emission, series[from], trace)
      }
      return trace
    })
  }
}
