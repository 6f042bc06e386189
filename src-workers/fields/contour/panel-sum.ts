import { accumulate, complexVector } from '@workers/math/complex'
import type { Kernel } from '@workers/waves/green/free-space'
import { interpolateInCells, type PointsField } from './cells'
import { polarChart, type Propagation } from './polar-chart'
import type { Box, Panel } from './sides'

/** Interpolating at one point takes about as long as so many free-space kernels. */
const INTERPOLATION_COST = 8
/** The tabulated reflection in an impedance plane costs about so many of them. */
const IMPEDANCE_COST = 3

/** The panels' field, with every panel taken at every point. */
export function directSum(panels: Panel[], kernel: Kernel): PointsField {
  const sum = new Float64Array(2)
  return (x, y) => {
    const field = complexVector(x.length)
    for (let i = 0; i < x.length; i++) {
      sum[0] = sum[1] = 0
      for (const panel of panels) panel.addField(kernel, x[i], y[i], sum)
      field.re[i] = sum[0]
      field.im[i] = sum[1]
    }
    return field
  }
}

/**
 * The same field for many points. The panels are halved again and again, and each group's field is interpolated in its own
 * polar chart, so that its halves are asked at ever fewer points. Nothing but the kernel's smoothness is used.
 */
export function groupedSum(panels: Panel[], kernel: Kernel, propagation: Propagation): PointsField {
  const cost = panels.reduce((sum, { nodeCount }) => sum + nodeCount, 0) * (propagation.impedance ? IMPEDANCE_COST : 1)
  if (cost < 2 * INTERPOLATION_COST) return directSum(panels, kernel)
  const box = boxOf(panels)
  const parts = panels.length > 1 ? halvesOf(panels, box).map((half) => groupedSum(half, kernel, propagation)) : null
  const exact: PointsField = parts ? (x, y) => accumulate(parts[0](x, y), parts[1](x, y)) : directSum(panels, kernel)
  // A point that is left to the two halves is interpolated twice.
  const gain = parts ? 2 : cost / (cost - INTERPOLATION_COST)
  return (x, y) => interpolateInCells(polarChart(box, propagation, x, y), gain, exact, x, y)
}

function boxOf(panels: Panel[]): Box {
  return {
    low: [0, 1, 2].map((axis) => panels.reduce((least, { low }) => Math.min(least, low[axis]), Infinity)),
    high: [0, 1, 2].map((axis) => panels.reduce((most, { high }) => Math.max(most, high[axis]), -Infinity)),
  }
}

/** Cuts across the middle of the box's longest edge. */
function halvesOf(panels: Panel[], box: Box): Panel[][] {
  const edges = box.high.map((high, axis) => high - box.low[axis])
  const axis = edges.indexOf(Math.max(...edges))
  const place = ({ low, high }: Box): number => low[axis] + high[axis]
  const sorted = panels.toSorted((a, b) => place(a) - place(b))
  const middle = sorted.findIndex((panel) => place(panel) >= place(box))
  const cut = middle > 0 ? middle : sorted.length >> 1
  return [sorted.slice(0, cut), sorted.slice(cut)]
}
