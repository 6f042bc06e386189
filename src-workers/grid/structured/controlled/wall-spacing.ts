import { bisect } from './bisect'
import type { Body } from './body'
import { clusteredPlaces, type Clustering } from './clustering'
import { intervalOf } from './wall-curve'

/** The spacing grows from cell to cell by this over the count: 10 % at 256 cells, and less as the grid is refined. */
const GROWTH_TIMES_COUNT = 26
/** Clustering gives way before any cell is wider than this many times the mean. */
const WIDEST_CELL = 2.5
/** A side shorter than this many cells is divided evenly, and its neighbours start from its spacing. */
const SHORT_SIDE = 5
/** No side, however short, draws the spacing below the mean over this. */
const FINEST_SIDE = 60
/** To meet a clustering that was asked for, the growth may rise to this. */
const STEEPEST_GROWTH = 0.25

/** The spacing wanted along the wall: small at the nose, the tail and corners, and growing steadily away from them. */
export class WallSpacing {
  /** How many times coarser than asked the clustered places are, because the cells did not suffice. */
  readonly shortfall: number
  /** Arc lengths over one lap from the first break; the spacing is linear between them. */
  private readonly arcs: number[]
  private readonly spacing: Float64Array
  /** The number of cells before each of `arcs`. */
  private readonly cells: Float64Array

  /** `breaks` are the arc lengths that must be nodes, rising through one whole lap. */
  constructor(body: Body, breaks: number[], count: number, clustering: Clustering, isAskedFor: boolean) {
    const { wall } = body
    const unwrap = (arc: number): number => breaks[0] + wall.wrap(arc - breaks[0])
    this.arcs = [...breaks, ...wall.arcs.map(unwrap)]
      .sort((a, b) => a - b)
      .filter((arc, i, all) => i === 0 || arc - all[i - 1] > 1e-12 * wall.length)
    this.spacing = new Float64Array(this.arcs.length)
    this.cells = new Float64Array(this.arcs.length)

    const mean = wall.length / count
    const limits = new Float64Array(this.arcs.length).fill(Infinity)
    const indexOf = (arc: number): number => intervalOf(this.arcs, unwrap(arc) + 1e-11 * wall.length)
    for (const { at, factor } of clusteredPlaces(body, clustering)) {
      if (factor > 1) limits[indexOf(at)] = Math.min(limits[indexOf(at)], mean / factor)
    }
    limits[limits.length - 1] = limits[0]
    for (let side = 0; side + 1 < breaks.length; side++) {
      const first = indexOf(breaks[side])
      const end = side + 2 < breaks.length ? indexOf(breaks[side + 1]) : limits.length - 1
      const width = breaks[side + 1] - breaks[side]
      const cells = Math.ceil(width / Math.min(limits[first], limits[end], mean) - 0.2) || 1
      if (cells <= SHORT_SIDE && Math.min(limits[first], limits[end], width) < mean) {
        limits.fill(Math.max(width / cells, Math.min(limits[first], limits[end], mean / FINEST_SIDE)), first, end + 1)
      }
    }

    const gentle = Math.min(STEEPEST_GROWTH, GROWTH_TIMES_COUNT / count)
    const widest = WIDEST_CELL * mean
    const fits = (growth: number, coarsening: number, cap: number): boolean =>
      this.fill(limits, growth, coarsening, cap) <= count
    const growth =
      !isAskedFor || fits(gentle, 1, widest) ? gentle : bisect(gentle, STEEPEST_GROWTH, (g) => fits(g, 1, widest), 20)
    this.shortfall = fits(growth * 1.001, 1, widest)
      ? 1
      : Math.exp(bisect(0, 8, (c) => fits(growth, Math.exp(c), widest), 24))
    bisect(mean / 2, 2 * widest, (cap) => fits(growth, this.shortfall, cap), 30)
  }

  cellsBefore(arc: number): number {
    const { arcs, spacing, cells } = this
    const i = intervalOf(arcs, arc)
    const share = (arc - arcs[i]) / (arcs[i + 1] - arcs[i])
    return cells[i] + cellsAcross(arc - arcs[i], spacing[i], spacing[i] + share * (spacing[i + 1] - spacing[i]))
  }

  /** The inverse of `cellsBefore`. */
  arcAfter(count: number): number {
    const { arcs, spacing, cells } = this
    const i = intervalOf(cells, count)
    const slope = (spacing[i + 1] - spacing[i]) / (arcs[i + 1] - arcs[i])
    const steps = count - cells[i]
    return arcs[i] + spacing[i] * (Math.abs(slope) < 1e-12 ? steps : Math.expm1(slope * steps) / slope)
  }

  /** Sets the greatest spacing that keeps the limits and the growth and levels off at `cap`. Returns its cell count. */
  private fill(limits: Float64Array, growth: number, coarsening: number, cap: number): number {
    const { arcs, spacing, cells } = this
    const last = arcs.length - 1
    for (let i = 0; i <= last; i++) spacing[i] = coarsening * limits[i]
    for (let lap = 0; lap < 2; lap++) {
      spacing[0] = spacing[last] = Math.min(spacing[0], spacing[last])
      for (let i = 0; i < last; i++) {
        spacing[i + 1] = Math.min(spacing[i + 1], spacing[i] + growth * (arcs[i + 1] - arcs[i]))
      }
      for (let i = last; i > 0; i--) {
        spacing[i - 1] = Math.min(spacing[i - 1], spacing[i] + growth * (arcs[i] - arcs[i - 1]))
      }
    }
    for (let i = 0; i <= last; i++) {
      const ratio = (cap / spacing[i]) ** 2
      spacing[i] = cap / Math.sqrt(Math.sqrt(1 + ratio * ratio))
      if (i > 0) cells[i] = cells[i - 1] + cellsAcross(arcs[i] - arcs[i - 1], spacing[i - 1], spacing[i])
    }
    return cells[last]
  }
}

/** ∫ds/h over a width along which h changes linearly. */
function cellsAcross(width: number, first: number, last: number): number {
  const change = last / first - 1
  return (width / first) * (Math.abs(change) < 1e-12 ? 1 : Math.log1p(change) / change)
}
