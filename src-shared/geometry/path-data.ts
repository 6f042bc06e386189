import { SVGPathData, SVGPathDataParser, SVGPathDataTransformer, type SVGCommand } from 'svg-pathdata'
import { add, angleOf, distance, lerp, norm, radians, rotate, scale, subtract, vec, type Vec } from './vec'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { compose, mapDirection, rotation, scaling } from './affine'
import { arcSegment, cubicSegment, lineSegment, quadraticSegment, type Segment } from './segment'

type ArcCommand = Extract<SVGCommand, { type: typeof SVGPathData.ARC }>

/** Characters parsed at a time, so that a path far past its limit is not read to the end. */
const CHUNK = 65_536

/** The segments of each part of a path in SVG's syntax. */
export function pathSegments(d: string, mostPieces: number = LIMITS.outlinePieces): Segment[][] {
  const subpaths: Segment[][] = [[]]
  let start = vec(0, 0)
  let pen = start
  for (const command of absoluteCommands(d, mostPieces)) {
    const end = 'x' in command && 'y' in command ? vec(command.x, command.y) : start
    if (command.type === SVGPathData.MOVE_TO) start = end
    else subpaths[subpaths.length - 1].push(segmentOf(command, pen, end))
    if (command.type === SVGPathData.MOVE_TO || command.type === SVGPathData.CLOSE_PATH) subpaths.push([])
    pen = end
  }
  return subpaths.filter((segments) => segments.length > 0)
}

function absoluteCommands(d: string, mostPieces: number): SVGCommand[] {
  const parser = new SVGPathDataParser()
  const commands: SVGCommand[] = []
  const text = withoutLeadingZeros(d)
  try {
    for (let from = 0, pieces = 0; from < text.length; from += CHUNK) {
      if (pieces > mostPieces) throw new Error(`it has more pieces than the limit of ${mostPieces}`)
      const known = commands.length
      parser.parse(text.slice(from, from + CHUNK), commands)
      pieces += commands.slice(known).filter(({ type }) => type !== SVGPathData.MOVE_TO).length
    }
    // The last flag stops the library from straightening curves by a tolerance that ignores their size.
    const linesForHV = SVGPathDataTransformer.NORMALIZE_HVZ(false, true, true, false)
    return new SVGPathData(parser.finish(commands)).toAbs().normalizeST().transform(linesForHV).commands
  } catch (error) {
    throw inputError(`the path data cannot be read: ${error instanceof Error ? error.message : String(error)}`)
  }
}

/** The library reads 005 as three numbers, which is right only among an arc's flags. */
function withoutLeadingZeros(d: string): string {
  if (!/(?<![\d.])00/.test(d)) return d
  const trimmed = (numbers: string): string => numbers.replace(/(?<![\d.])0+(?=\d)/g, '')
  return d.replace(/[a-df-z][^a-df-z]*/gi, (command) => {
    if (!/^a/i.test(command)) return trimmed(command)
    let read = 0
    return command.replace(/[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gi, (run) => {
      // Of an arc's seven arguments, the fourth and fifth are flags.
      let flags = 0
      for (; [3, 4].includes(read % 7) && /\d/.test(run.charAt(flags)); read++) flags++
      if (flags < run.length) read++
      return run.slice(0, flags) + trimmed(run.slice(flags))
    })
  })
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
