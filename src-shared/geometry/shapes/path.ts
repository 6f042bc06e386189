import { SVGPathData, SVGPathDataTransformer, type SVGCommand } from 'svg-pathdata'
import { inputError } from '../../input-error'
import type { ShapeOf } from '../../scene/schema'
import { cubicBezier, ellipticArc, line, type Piece } from '../piece'
import {
  add,
  angleOf,
  distance,
  lerp,
  norm,
  polar,
  radians,
  rotate,
  scale,
  subtract,
  turn,
  vec,
  type Vec,
} from '../vec'

type ArcCommand = Extract<SVGCommand, { type: typeof SVGPathData.ARC }>

export function pathPieces({ d }: ShapeOf<'path'>): Piece[] {
  const chains = subpaths(d)
  if (chains.length === 0) throw inputError('the path draws nothing', ['d'])
  if (chains.length > 1)
    throw inputError(`the path has ${chains.length} separate parts; give each its own obstacle`, ['d'])
  return chains[0]
}

/** The pieces of each part of a path in SVG's syntax. */
export function subpaths(d: string): Piece[][] {
  const chains: Piece[][] = []
  let chain: Piece[] = []
  let start = vec(0, 0)
  let pen = start
  for (const command of absoluteCommands(d)) {
    const end = 'x' in command && 'y' in command ? vec(command.x, command.y) : start
    if (command.type !== SVGPathData.MOVE_TO) chain.push(pieceOf(command, pen, end))
    else start = end
    if (command.type === SVGPathData.MOVE_TO || command.type === SVGPathData.CLOSE_PATH) {
      chains.push(chain)
      chain = []
    }
    pen = end
  }
  const draws = (pieces: Piece[]): boolean => pieces.some((piece) => distance(piece.at(0), piece.at(0.4)) > 0)
  return [...chains, chain].filter(draws)
}

function absoluteCommands(d: string): SVGCommand[] {
  try {
    // The last flag stops the library from straightening curves by a tolerance that ignores their size.
    const linesForHV = SVGPathDataTransformer.NORMALIZE_HVZ(false, true, true, false)
    return new SVGPathData(d).toAbs().normalizeST().transform(linesForHV).commands
  } catch (error) {
    throw inputError(`the path cannot be read: ${error instanceof Error ? error.message : String(error)}`, ['d'])
  }
}

function pieceOf(command: SVGCommand, from: Vec, to: Vec): Piece {
  switch (command.type) {
    case SVGPathData.CURVE_TO:
      return cubicBezier(from, vec(command.x1, command.y1), vec(command.x2, command.y2), to)
    case SVGPathData.QUAD_TO: {
      const control = vec(command.x1, command.y1)
      return cubicBezier(from, lerp(from, control, 2 / 3), lerp(to, control, 2 / 3), to)
    }
    case SVGPathData.ARC:
      return arcBetween(command, from, to)
    default:
      return line(from, to)
  }
}

/** Finds the arc's centre in the frame where its ellipse is the unit circle. Radii too small to reach are enlarged. */
function arcBetween({ rX, rY, xRot, lArcFlag, sweepFlag }: ArcCommand, from: Vec, to: Vec): Piece {
  if (rX === 0 || rY === 0 || distance(from, to) === 0) return line(from, to)
  const tilt = radians(xRot)
  const untilted = rotate(scale(subtract(to, from), 0.5), -tilt)
  const reach = vec(untilted.x / Math.abs(rX), untilted.y / Math.abs(rY))
  // Within round-off of a half ellipse, the square root below would move the centre by 1e-8.
  const isHalf = norm(reach) > 1 - 1e-14
  const growth = isHalf ? norm(reach) : 1
  const half = scale(reach, 1 / growth)
  const offset = isHalf ? 0 : (lArcFlag === sweepFlag ? -1 : 1) * Math.sqrt(1 / norm(half) ** 2 - 1)
  const centre = vec(-half.y * offset, half.x * offset)
  const [first, last] = [subtract(scale(half, -1), centre), subtract(half, centre)]
  const short = Math.abs(turn(first, last))
  const sweep = (sweepFlag ? 1 : -1) * (lArcFlag ? 2 * Math.PI - short : short)

  const major = polar(Math.abs(rX) * growth, tilt)
  const minor = polar(Math.abs(rY) * growth, tilt + Math.PI / 2)
  const middle = add(lerp(from, to, 0.5), add(scale(major, centre.x), scale(minor, centre.y)))
  return ellipticArc(middle, major, minor, angleOf(first), sweep)
}
