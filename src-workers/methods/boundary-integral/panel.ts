import { vec, type Vec } from '@shared/geometry/vec'
import type { Layers } from './kernel'
import { termsOfShape, termsOfWave, type Span } from './mesh'
import { emptyRule, interpolation, layRule, type Rule } from './rules'

/** A Gauss rule over a whole panel, for targets far enough from its middle. */
export interface Rung {
  rule: Rule
  clearance: number
  /** From the panel's nodes to the rule's points; null if they are the same. */
  interpolation: Float64Array | null
}

/** A span that is ready to be integrated over. */
export interface Panel extends Span {
  layers: Layers
  /** The index of its first unknown. */
  first: number
  nodes: Rule
  /** From the arc's start. */
  middle: Vec
  /** Each rule is finer than the one before. */
  rungs: Rung[]
  /** A bound on |z″|/2. */
  bend: number
  /** Gauss points for each part, when it is cut up for a target closer than any rung allows. */
  pointsPerPart: number
}

/** A part is integrated whole if the kernel is regular within this many of its half-widths from its middle. */
export const PART_CLEARANCE = 1.6
const PART_RATE = PART_CLEARANCE + Math.sqrt(PART_CLEARANCE ** 2 - 1)

/** `accuracy` is that of the quadrature. */
export function panelOf(span: Span, layers: Layers, first: number, accuracy: number): Panel {
  const { arc, nodeCount, wall } = span
  const ruleOf = (count: number): Rule => layRule(emptyRule(count), arc, -1, 1, count)
  const sizes = Array.from(arc.x, (x, j) => Math.hypot(x, arc.y[j]))
  const nodes = ruleOf(nodeCount)
  // The kernel and the density each oscillate at k.
  const least = Math.max(
    nodeCount,
    Math.ceil(termsOfWave(layers.wavenumber * arc.length, accuracy) / 2),
    termsOfShape(arc, wall.scale, Math.sqrt(accuracy)),
  )
  const rungs = [least, least + 5, least + 16].map((count) => {
    // The error falls as ρ^(−2·count), less what the density takes up; its higher terms are small in themselves.
    const rate = accuracy ** (-1 / (2 * count - nodeCount / 2))
    const reach = (rate + 1 / rate) / 2
    return {
      rule: count === nodeCount ? nodes : ruleOf(count),
      clearance: sizes.slice(1, 4).reduce((sum, size, j) => sum + size * reach ** (j + 1), 0),
      interpolation: count === nodeCount ? null : interpolation(nodeCount)(count),
    }
  })
  return {
    ...span,
    layers,
    first,
    nodes,
    middle: vec(arc.x[0], arc.y[0]),
    rungs,
    bend: sizes.reduce((sum, size, j) => sum + (size * j * (j - 1)) / 2, 0),
    pointsPerPart: Math.max(least, Math.ceil(-Math.log(accuracy) / (2 * Math.log(PART_RATE)) + nodeCount / 3)),
  }
}
