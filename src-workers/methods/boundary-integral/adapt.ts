import { distance, type Vec } from '@shared/geometry/vec'
import { sumOf } from '@shared/sum'
import { modulus, type ComplexVector } from '@workers/math/complex'
import type { Element } from './element'
import { canSplit, endsSharply, MOST_ORDER, split, type Span } from './mesh'
import type { Panel } from './panel'
import { legendreTransform } from './rules'

/** What a panel's Legendre series says of the density, in units of the field. */
interface Reading {
  /** How much the field changes across the panel. */
  variation: number
  /** The first term left out, by extrapolation. */
  tail: number
  /** The ratio of successive terms. */
  decay: number
}

/** Measured: the far field's error over (nodeCount·tail)², and over tail·variation/nodeCount². */
const ENERGY_FACTOR = 0.8
const COLLOCATION_FACTOR = 0.02
/** Where terms fall faster than this, more nodes gain more than a cut. */
const SMOOTH_DECAY = 0.3
/** A body with next to no contrast scatters round-off, which no mesh resolves. */
const ROUND_OFF = 1e-14

function read({ nodeCount, first, layers, arc, wall }: Panel, { re, im }: ComplexVector): Reading {
  const terms = legendreTransform(nodeCount).map((row) =>
    Math.hypot(...[re, im].map((part) => row.reduce((sum, weight, i) => sum + weight * part[first + i], 0))),
  )
  const single = modulus(layers.single) * (layers.isPerStep ? 1 : arc.length / 2)
  // A single layer smooths term j by 1/j, and a constant double layer has no field of its own.
  const sizes = terms.map((term, j) => term * (single / (j + 1) + (j > 0 ? layers.double : 0)))
  const variation = sizes.reduce((sum, size) => sum + size, 0)
  const from = nodeCount < 6 ? 1 : Math.floor(nodeCount / 2) - 1
  const envelope = Math.max(...sizes.slice(from))
  const rate = (j: number): number =>
    j > from + 1 || j === nodeCount - 1 ? (sizes[j] / envelope) ** (1 / (j - from)) : 0
  const decay = Math.max(rate(nodeCount - 1), rate(nodeCount - 2)) || 0
  const tail = envelope * decay ** (nodeCount - from)
  return { variation, tail: tail < ROUND_OFF && wall.body.isFaint ? 0 : tail, decay }
}

function together(a: Reading, b: Reading): Reading {
  return { variation: a.variation + b.variation, tail: a.tail + b.tail, decay: (a.tail > b.tail ? a : b).decay }
}

/**
 * Finds what the mesh did not foresee, such as a narrow gap or a thin edge, and returns a finer one; null if it is fine.
 * By reciprocity a panel's error reaches the far field in proportion to the field's own variation there.
 */
export function adapt(elements: Element[], density: ComplexVector, probes: Vec[], accuracy: number): Span[] | null {
  const panels = elements.map(({ front }) => front[0])
  const readings = elements.map(({ front, driven }) =>
    [...front, ...(driven ? [driven] : [])].map((panel) => read(panel, density)).reduce(together),
  )
  const extent = sumOf(panels.map(({ arc, wall }) => arc.length / wall.scale))
  const typical = sumOf(readings.map(({ variation }) => variation)) / extent
  const errors = readings.map(({ tail, variation }, i) => {
    const { arc, wall, nodeCount } = panels[i]
    const weight = Math.max(variation / typical, arc.length / wall.scale)
    const lost = tail / typical
    const error = ENERGY_FACTOR * (nodeCount * lost) ** 2 + (COLLOCATION_FACTOR * lost * weight) / nodeCount ** 2
    return canSplit(panels[i]) ? error / Math.sqrt(extent) : 0
  })
  const threshold = sumOf(errors) > accuracy ? largestLeft(errors, accuracy / 2) : Infinity
  const isMarked = panels.map((panel, i) => {
    const { start, length } = panel.arc
    const isCoarseForProbe = readings[i].tail > 3 * accuracy * Math.max(typical, panel.layers.double && 1e-2)
    return (
      errors[i] > threshold ||
      (isCoarseForProbe && canSplit(panel) && probes.some((probe) => distance(probe, start) < 1.5 * length))
    )
  })
  if (!isMarked.includes(true)) return null
  return panels.flatMap((panel, i): Span[] => {
    if (!isMarked[i]) return [panel]
    const isSmooth = readings[i].decay < SMOOTH_DECAY || (!endsSharply(panel) && panel.nodeCount < 0.75 * MOST_ORDER)
    return isSmooth && panel.nodeCount < MOST_ORDER
      ? [{ ...panel, nodeCount: panel.nodeCount + 2 }]
      : split(panel, true)
  })
}

/** The largest of the smallest errors that together stay within a budget. */
function largestLeft(errors: number[], budget: number): number {
  let total = 0
  let largest = 0
  for (const error of [...errors].sort((a, b) => a - b)) {
    if ((total += error) > budget) break
    largest = error
  }
  return largest
}
