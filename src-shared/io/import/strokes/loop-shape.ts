import { cross, degrees, distance, type Vec } from '@shared/geometry/vec'
import type { Pair } from '@shared/document/schema'
import type { Affine } from '@shared/geometry/affine'
import { tidy, type Candidate } from '@shared/io/import/candidate'
import { extentOf, pieceOf, type ArcSegment, type Segment } from '@shared/geometry/segment'
import { simplified } from './simplify'

/** Relative to their size, ellipses that differ by less are the same. */
const SAME_ELLIPSE = 1e-9
/** Path syntax finds an arc's centre from its ends, which is ill-conditioned near a half turn and a full one. */
const WIDEST_SWEEP = 0.76 * Math.PI

/** The simplest shape that is exactly a closed loop of segments. */
export function shapeOfLoop(loop: Segment[]): Pick<Candidate, 'shape' | 'position'> {
  const noise = 1e-14 * extentOf(loop)
  const round = (value: number): number => (Math.abs(value) < noise ? 0 : tidy(value))
  const pair = ({ x, y }: Vec): Pair => [round(x), round(y)]
  const segments = loop.map(simplified)

  const ellipse = wholeEllipse(segments)
  if (ellipse) {
    const { major, minor, tilt } = principalAxes(ellipse)
    const position = pair(ellipse.origin)
    if (major === minor) return { shape: { type: 'circle', radius: tidy(major) }, position }
    if (Math.abs(Math.sin(2 * tilt)) < SAME_ELLIPSE) {
      const [a, b] = Math.abs(tilt) < 1 ? [major, minor] : [minor, major]
      return { shape: { type: 'ellipse', semiAxes: [tidy(a), tidy(b)] }, position }
    }
  }
  if (segments.length >= 3 && segments.every(({ kind }) => kind === 'line')) {
    return { shape: { type: 'polygon', points: segments.map(({ from }) => pair(from)) } }
  }
  const write = (point: Vec): string => pair(point).join(' ')
  const commands = segments.flatMap((segment) => commandsFor(segment, write))
  return { shape: { type: 'path', d: `M ${write(segments[0].from)} ${commands.join(' ')} Z` } }
}

/** M Mᵀ as xx, xy, yy: it is the same for every parametrisation M of one ellipse. */
function formOf({ xAxis: u, yAxis: v }: Affine): number[] {
  return [u.x * u.x + v.x * v.x, u.x * u.y + v.x * v.y, u.y * u.y + v.y * v.y]
}

export function principalAxes(ellipse: Affine): { major: number; minor: number; tilt: number } {
  const [xx, xy, yy] = formOf(ellipse)
  const mean = (xx + yy) / 2
  const spread = Math.hypot((xx - yy) / 2, xy)
  if (spread <= 1e-12 * mean) return { major: Math.sqrt(mean), minor: Math.sqrt(mean), tilt: 0 }
  const major = Math.sqrt(mean + spread)
  return { major, minor: Math.abs(cross(ellipse.xAxis, ellipse.yAxis)) / major, tilt: Math.atan2(2 * xy, xx - yy) / 2 }
}

/** Positive when counter-clockwise. */
export const signedSweep = ({ ellipse, sweep }: ArcSegment): number =>
  Math.sign(cross(ellipse.xAxis, ellipse.yAxis)) * sweep

/** The circle or ellipse that a loop goes once round, if there is one. */
export function wholeEllipse(segments: Segment[]): Affine | null {
  const arcs = segments.filter((segment) => segment.kind === 'arc')
  if (arcs.length < segments.length) return null
  const { ellipse } = arcs[0]
  const form = formOf(ellipse)
  const square = form[0] + form[2]
  const liesOnIt = (arc: ArcSegment): boolean =>
    signedSweep(arc) * signedSweep(arcs[0]) > 0 &&
    distance(arc.ellipse.origin, ellipse.origin) <= SAME_ELLIPSE * Math.sqrt(square) &&
    formOf(arc.ellipse).every((entry, i) => Math.abs(entry - form[i]) <= SAME_ELLIPSE * square)
  const turns = arcs.reduce((sum, { sweep }) => sum + Math.abs(sweep), 0) / (2 * Math.PI)
  return Math.round(turns) === 1 && arcs.every(liesOnIt) ? ellipse : null
}

export function commandsFor(segment: Segment, write: (point: Vec) => string): string[] {
  if (segment.kind === 'line') return [`L ${write(segment.to)}`]
  if (segment.kind === 'cubic') return [`C ${[...segment.controls, segment.to].map(write).join(' ')}`]
  const { major, minor, tilt } = principalAxes(segment.ellipse)
  const arc = `A ${tidy(major)} ${tidy(minor)} ${tidy(degrees(tilt))} 0 ${signedSweep(segment) > 0 ? 1 : 0}`
  const count = Math.ceil(Math.abs(segment.sweep) / WIDEST_SWEEP)
  const piece = pieceOf(segment)
  return Array.from(
    { length: count },
    (_, i) => `${arc} ${write(i + 1 < count ? piece.at((i + 1) / count) : segment.to)}`,
  )
}
