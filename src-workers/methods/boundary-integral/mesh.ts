import { parameterAtDistance } from '@shared/geometry/outline'
import { portion } from '@shared/geometry/piece'
import { distance, type Vec } from '@shared/geometry/vec'
import { fitArc, type Arc } from './arc'
import { wallWavenumber } from './surface-wave'
import { ABOVE_NOISE, type Joint } from './joint'
import { jointError, type Wall } from './wall'

/** Part of one piece of a wall, on which the density is a polynomial through `nodeCount` Gauss nodes. */
export interface Span {
  wall: Wall
  piece: number
  from: number
  to: number
  arc: Arc
  nodeCount: number
}

/** What a mesh must resolve, and how closely. */
export interface Demand {
  accuracy: number
  /** Point sources. */
  sources: Vec[]
}

const LEAST_ORDER = 3
/** A span that needs more nodes than this is cut instead. */
export const MOST_ORDER = 16
/** Each span toward a corner is this fraction of the way to it. */
const GRADING = 0.2
const LEAST_STEP = 1e-13
/** Beside a joint the error falls as nodeCount^(−2·exponent). Above this, more nodes gain more than a cut. */
const GENTLE_EXPONENT = 1.8

function spanOf(wall: Wall, piece: number, from: number, to: number, nodeCount: number): Span {
  return { wall, piece, from, to, nodeCount, arc: fitArc(wall.pieces[piece], from, to, wall.noise) }
}

/** A span for each piece, or two for a long one, which may close on itself. */
export function coarsestSpans(wall: Wall): Span[] {
  return wall.pieces.flatMap(({ steps }, piece) => {
    const count = steps > 4 ? 2 : 1
    return Array.from({ length: count }, (_, i) => spanOf(wall, piece, i / count, (i + 1) / count, LEAST_ORDER))
  })
}

const unknownsOn = ({ wall, nodeCount }: Span): number => (wall.condition.kind === 'transmission' ? 2 : 1) * nodeCount
export const unknownsOf = (spans: Span[]): number => spans.reduce((sum, span) => sum + unknownsOn(span), 0)

function jointsOf({ wall: { joints }, piece, from, to }: Span): [Joint | null, Joint | null] {
  return [from === 0 ? joints[piece] : null, to === 1 ? joints[(piece + 1) % joints.length] : null]
}

const isSharp = (joint: Joint | null): boolean => joint !== null && joint.exponent < GENTLE_EXPONENT
export const endsSharply = (span: Span): boolean => jointsOf(span).some(isSharp)

export function canSplit(span: Span): boolean {
  const { wall, piece, arc, from, to } = span
  const shortest = Math.max(
    ...[piece, (piece + 1) % wall.joints.length].map((i) => {
      const { point, shortest } = wall.joints[i]
      return distance(point, arc.start) < arc.length + shortest ? shortest : 0
    }),
    ABOVE_NOISE * wall.noise,
  )
  // The first node lies about 1/nodeCount² of the way along.
  return to - from > LEAST_STEP && GRADING * arc.length > shortest * span.nodeCount ** 2
}

/** Cuts a span in two: near its joint if it has just one and `isGraded`, else in the middle. */
export function split(span: Span, isGraded: boolean, nodeCount = span.nodeCount): Span[] {
  const { wall, piece, from, to, arc } = span
  const [first, last] = jointsOf(span)
  let cut = (from + to) / 2
  if (isGraded && !first !== !last) {
    const [near, far] = first ? [from, to] : [to, from]
    // Cuts on both sides of a joint then face each other, which a sharp spike needs.
    const layer = Math.round(Math.log(distance(arc.start, arc.end) / wall.scale) / Math.log(GRADING)) + 1
    const reach = wall.scale * GRADING ** layer
    cut = near + (far - near) * Math.max(0.01, parameterAtDistance(portion(wall.pieces[piece], near, far), reach))
  }
  return [spanOf(wall, piece, from, cut, nodeCount), spanOf(wall, piece, cut, to, nodeCount)]
}

/** Refines a span so that its error at least halves, however well it is resolved already. */
export function tightened(span: Span): Span[] {
  const { nodeCount } = span
  if (!endsSharply(span)) return [{ ...span, nodeCount: nodeCount + Math.min(3, Math.ceil(nodeCount / 4)) }]
  return nodeCount >= 6 && canSplit(span) ? split(span, true, nodeCount + 1) : [{ ...span, nodeCount: nodeCount + 2 }]
}

/** The rate at which polynomials on an arc converge to a function that is singular at `point`: Bernstein's ρ. */
function convergenceRate({ start, end }: Arc, point: Vec): number {
  const major = Math.max(1, (distance(point, start) + distance(point, end)) / distance(start, end))
  return major + Math.sqrt(major * major - 1)
}

/** The number of terms after which those of exp(i·phase·s) on [−1, 1] are below `accuracy`. */
export function termsOfWave(phase: number, accuracy: number): number {
  let terms = 0
  for (let logarithm = 0; logarithm > Math.log(accuracy) || terms < phase;) logarithm += Math.log(phase / 2 / ++terms)
  return terms
}

/** The degree from which an arc's own shape varies by less than `accuracy` of `scale`. */
export function termsOfShape({ roughness }: Arc, scale: number, accuracy: number): number {
  const terms = roughness.findIndex((size) => size <= accuracy * scale)
  return terms < 0 ? roughness.length : terms
}

/** The equations on a hard spike's two sides differ only by its angle, about π(exponent − 1), which magnifies errors. */
function magnification({ exponent }: Joint, { condition }: Wall): number {
  return condition.kind !== 'dirichlet' ? Math.min(30, Math.max(1, 0.3 / (exponent - 1))) : 1
}

function orderNeeded(span: Span, { accuracy, sources }: Demand): number {
  const { wall, piece, arc } = span
  const toward = (point: Vec, excess: number): number =>
    excess > 1 ? Math.log(excess) / Math.log(convergenceRate(arc, point)) : 0
  const touched = jointsOf(span)
  const corners = [piece, (piece + 1) % wall.joints.length].map((i) => wall.joints[i])
  return Math.ceil(
    Math.max(
      termsOfWave((wallWavenumber(wall, accuracy) * arc.length) / 2, 10 * accuracy),
      termsOfShape(arc, wall.scale, 10 * accuracy),
      ...sources.map((source) => toward(source, 0.1 / accuracy)),
      ...corners
        .filter((joint) => !touched.includes(joint))
        .map((joint) =>
          toward(joint.point, (magnification(joint, wall) * jointError(joint, wall, arc.length)) / accuracy),
        ),
    ),
  )
}

/**
 * Cuts spans and raises their orders for all that can be foreseen: waves, bends, corners and sources.
 * Stops early once there are more than `most` unknowns.
 */
export function resolve(spans: Span[], demand: Demand, most: number): Span[] {
  const resolved: Span[] = []
  let unknowns = 0
  const visit = (span: Span): void => {
    if (unknowns > most) return
    const { wall, arc } = span
    const needed = orderNeeded(span, demand)
    const isBluntAt = (nodeCount: number): boolean =>
      jointsOf(span).some(
        (joint) =>
          joint && magnification(joint, wall) * jointError(joint, wall, arc.length / nodeCount ** 2) > demand.accuracy,
      )
    let nodeCount = Math.max(span.nodeCount, Math.min(needed, MOST_ORDER))
    if (!endsSharply(span) && !isBluntAt(MOST_ORDER)) while (isBluntAt(nodeCount)) nodeCount++
    const isRough = needed > MOST_ORDER || arc.misfit > 1e-3 * demand.accuracy * wall.scale || isBent(arc)
    if ((isRough || isBluntAt(nodeCount)) && canSplit(span)) return split(span, !isRough).forEach(visit)
    resolved.push({ ...span, nodeCount })
    unknowns += unknownsOn({ ...span, nodeCount })
  }
  spans.forEach(visit)
  return resolved
}

/** Turns through more than about a right angle. */
const isBent = ({ start, end, length }: Arc): boolean => distance(start, end) < 0.89 * length
