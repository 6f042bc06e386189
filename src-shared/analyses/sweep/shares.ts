import { sumOf } from '@shared/sum'
import { isSpectral, WATER_PERIOD } from './parameters'
import { pointCount, valuesAt, type Sweep } from './sweep'

/** Share `number` of `count`, from 1. */
export interface Part {
  number: number
  count: number
}

export const WHOLE: Part = { number: 1, count: 1 }

/** More runs would balance the shares better, and repeat more grids. */
const RUNS_PER_SHARE = 4

/** A rough relative cost for each point: nodes grow as k², from a floor that the shape sets. */
export function pointCosts(sweep: Sweep): number[] {
  const axis = sweep.axes.findIndex(({ parameter }) => isSpectral(parameter))
  const pitchOf = (value: number): number => (sweep.axes[axis].parameter === WATER_PERIOD ? 1 / value : value)
  const highest = axis < 0 ? 0 : sweep.axes[axis].values.reduce((most, value) => Math.max(most, pitchOf(value)), 0)
  return Array.from({ length: pointCount(sweep) }, (_, index) => {
    const relative = highest > 0 ? Math.max(0, pitchOf(valuesAt(sweep, index)[axis])) / highest : 1
    return 0.2 + relative * relative
  })
}

/**
 * The indices of each share's points, in order. Neighbours stay together, since a layout's directions share factors
 * and near frequencies share grids. Only exactly rounded arithmetic is used, so that all machines agree.
 */
export function splitSweep(sweep: Sweep, count: number): number[][] {
  const costs = pointCosts(sweep)
  const last = sweep.axes[sweep.axes.length - 1]
  const directions = last.parameter === 'direction' ? last.values.length : 1
  const layouts = costs.length / directions
  if (layouts < count) return cutEvenly(costs, count)

  // Each share takes runs from all over the sweep, so a poor guess at the costs does little harm.
  const runCount = Math.min(layouts, RUNS_PER_SHARE * count)
  const runs = Array.from({ length: runCount }, (_, run) => {
    const [from, to] = [run, run + 1].map((edge) => directions * Math.floor((edge * layouts) / runCount))
    return { indices: Array.from({ length: to - from }, (_, i) => from + i), cost: sumOf(costs.slice(from, to)) }
  })
  const shares = Array.from({ length: count }, (): number[][] => [])
  const loads = shares.map(() => 0)
  for (const { indices, cost } of runs.sort((a, b) => b.cost - a.cost)) {
    const lightest = loads.indexOf(Math.min(...loads))
    loads[lightest] += cost
    shares[lightest].push(indices)
  }
  return shares.map((share) => share.flat().sort((a, b) => a - b))
}

/** An adaptive sweep is cut where one of this many equal steps for each share ends. */
const STEPS_PER_SHARE = 16

/** An adaptive sweep's share is a part of its range. Neighbours have the frequency between them in common. */
export function adaptiveShare(sweep: Sweep, { number, count }: Part): Sweep {
  const [axis] = sweep.axes
  const [from, to] = [Math.min(...axis.values), Math.max(...axis.values)]
  const steps = STEPS_PER_SHARE * count
  const values = Array.from({ length: steps }, (_, i) => from + ((to - from) * i) / steps)
  const shares = cutEvenly(pointCosts({ axes: [{ ...axis, values }] }), count)
  const startOf = (share: number): number =>
    share === 0 ? from : share === count ? to : Number(values[shares[share][0]].toPrecision(12))
  return { ...sweep, axes: [{ ...axis, values: [startOf(number - 1), startOf(number)] }] }
}

function cutEvenly(costs: number[], count: number): number[][] {
  const shares = Array.from({ length: count }, (): number[] => [])
  const total = sumOf(costs)
  let before = 0
  costs.forEach((cost, index) => {
    shares[Math.floor((count * (before + cost / 2)) / total)].push(index)
    before += cost
  })
  return shares
}
