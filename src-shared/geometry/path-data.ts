import { SVGPathData, SVGPathDataTransformer, type SVGCommand } from 'svg-pathdata'
import { add, angleOf, distance, lerp, norm, radians, rotate, scale, subtract, vec, type Vec } from './vec'
import { inputError } from '../input-error'
import { compose, mapDirection, rotation, scaling } from './affine'
import { arcSegment, cubicSegment, lineSegment, quadraticSegment, type Segment } from './segment'

type ArcCommand = Extract<SVGCommand, { type: typeof SVGPathData.ARC }>

/** The segments of each part of a path in SVG's syntax. */
export function pathSegments(d: string): Segment[][] {
  const subpaths: Segment[][] = [[]]
  let start = vec(0, 0)
  let pen = start
  for (const command of absoluteCommands(d)) {
    const end = 'x' in command && 'y' in command ? vec(command.x, command.y) : start
    if (command.type === SVGPathData.MOVE_TO) start = end
    else subpaths[subpaths.length - 1].push(segmentOf(command, pen, end))
    if (command.type === SVGPathData.MOVE_TO || command.type === SVGPathData.CLOSE_PATH) subpaths.push([])
    pen = end
  }
  return subpaths.filter((segments) => segments.length > 0)
}

function absoluteCommands(d: string): SVGCommand[] {
  try {
    // The last flag stops the library from straightening curves by a tolerance that ignores their size.
    const linesForHV = SVGPathDataTransformer.NORMALIZE_HVZ(false, true, true, false)
    return new SVGPathData(withoutLeadingZeros(d)).toAbs().normalizeST().transform(linesForHV).commands
  } catch (error) {
    throw inputError(`the path data cannot be read: ${error instanceof Error ? error.message : String(error)}`)
  }
}

/** The library reads 005 as three numbers, which is right only among an arc's flags. */
function withoutLeadingZeros(d: string): string {
  return d.replace(/[mlhvcsqt][^a-df-z]*/gi, (command) => command.replace(/(?<![\d.])0+(?=\d)/g, ''))
}

function segmentOf(command: SVGCommand, from: Vec, to: Vec): Segment {
  switch (command.type) {
    case SVGPathData.CURVE_TO:
      return cubicSegment(from, vec(command.x1, command.y1), vec(command.x2, command.y2), to)
    case SVGPathData.QUAD_TO:
      return quadraticSegment(from, vec(command.x1, command.y1), to)
    case SVGPathData.ARC:
      return arcBetween(command, from, to)
    default:
      return lineSegment(from, to)
  }
}

/** Works where the ellipse is the unit circle. Radii too small to reach are enlarged, as SVG prescribes. */
function arcBetween({ rX, rY, xRot, lArcFlag, sweepFlag }: ArcCommand, from: Vec, to: Vec): Segment {
  if (rX === 0 || rY === 0 || distance(from, to) <= 1e-14 * norm(from)) return lineSegment(from, to)
  const untilted = rotate(subtract(to, from), -radians(xRot))
  const halfChord = vec(untilted.x / (2 * rX), untilted.y / (2 * rY))
  if (!lArcFlag && norm(halfChord) < 1e-10) return lineSegment(from, to)
  // Within round-off of a half ellipse, the arc sine would move the centre by 1e-8.
  const isHalf = norm(halfChord) > 1 - 1e-13
  const growth = isHalf ? norm(halfChord) : 1
  const short = isHalf ? Math.PI : 2 * Math.asin(norm(halfChord))
  const sweep = (sweepFlag ? 1 : -1) * (lArcFlag ? 2 * Math.PI - short : short)

  const axes = compose(rotation(radians(xRot)), scaling(rX * growth, rY * growth))
  const towardMiddle = scale(vec(halfChord.y, -halfChord.x), Math.sign(sweep) / norm(halfChord))
  const origin = add(lerp(from, to, 0.5), mapDirection(axes, scale(towardMiddle, -Math.cos(sweep / 2))))
  return { ...arcSegment({ ...axes, origin }, angleOf(towardMiddle) - sweep / 2, sweep), from, to }
}
