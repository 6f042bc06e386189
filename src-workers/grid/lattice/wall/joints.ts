import { fluidAngle, type Outline } from '@shared/geometry/outline'
import { directionAt, type Piece } from '@shared/geometry/piece'
import { distance, norm, turn } from '@shared/geometry/vec'

/** Where two pieces of the wall meet. */
export interface Joint {
  /** The angle that the fluid fills. */
  angle: number
  /** The angle ω for which the field near it goes as r^(π/ω), or no worse. */
  opening: number
  /** Whether cells fan out from it and shrink toward it. */
  graded: boolean
}

/** What decides how much a joint's singularity matters. */
export interface JointDemand {
  tolerance: number
  degree: number
  /** The length over which the field varies. */
  fieldScale: number
  cellSize: number
  /** |β| in the wall condition ∂u/∂n + βu = 0. */
  admittance: number
  /** A joint's opening, where that is not its angle; null for one that is no corner of the body. */
  openingOf?(angle: number, joint: number): number | null
}

/** The widest cell in the fan at a graded corner. */
export const FAN_ANGLE = (80 * Math.PI) / 180

/** The far-field error of an ungraded joint, over the estimate below. Measured on regular polygons. */
const ERROR_CONSTANT = 0.06

/** Beyond this, raising the degree gains so slowly that two passes could agree and both be wrong. */
const ALWAYS_GRADED = 1.35 * Math.PI

export const ungradedJoints = (outline: Outline): Joint[] =>
  outline.pieces.map((_, i) => fluidAngle(outline, i)).map((angle) => ({ angle, opening: angle, graded: false }))

/** Grades the strongest joints, until the error expected from the rest is well within the tolerance. */
export function gradeJoints(outline: Outline, demand: JointDemand): Joint[] {
  const { pieces } = outline
  const joints = ungradedJoints(outline)
  const errors = joints.map((joint, i) => {
    const opening = demand.openingOf ? demand.openingOf(joint.angle, i) : joint.angle
    joint.opening = opening ?? Math.PI
    return opening === null ? 0 : ungradedError(opening, pieces.at(i - 1) ?? pieces[i], pieces[i], demand)
  })
  let spent = 0
  for (const i of errors.map((_, index) => index).sort((a, b) => errors[a] - errors[b])) {
    spent += errors[i]
    joints[i].graded = spent > demand.tolerance / 2 || joints[i].opening > ALWAYS_GRADED
  }
  return joints
}

/**
 * A term A r^λ costs polynomials of degree p on a cell of size h an error of A² (h/p²)^2λ in the far field.
 * A vanishes where λ is a whole number; jumps in curvature and Robin walls then leave a term r² log r.
 */
function ungradedError(angle: number, before: Piece, after: Piece, demand: JointDemand): number {
  if (stalls(before, 1) || stalls(after, 0)) return Infinity
  const exponent = Math.PI / angle
  if (exponent > 4) return 0
  const size = Math.min(demand.cellSize, Math.max(extent(before), extent(after)))
  const relativeSize = size / demand.fieldScale
  const strength = Math.min(1, 3 * Math.abs(exponent - Math.round(exponent)))
  const power = strength ** 2 * ((exponent * Math.min(relativeSize, 3)) / demand.degree ** 2) ** (2 * exponent)
  const jump =
    Math.abs(curvatureNear(before, 1) - curvatureNear(after, 0)) + demand.admittance * Math.abs(angle - Math.PI)
  const logarithm = (Math.min(1, jump * size) * relativeSize) ** 2 / demand.degree ** 8
  return ERROR_CONSTANT * (power + logarithm)
}

/** Where a curve's parameter stands still, as at an epicycloid's cusp, the wall itself goes as r^(3/2). */
const stalls = (piece: Piece, end: 0 | 1): boolean =>
  norm(piece.tangent(end)) < 1e-6 * extent(piece) && Math.abs(curvatureNear(piece, end)) * extent(piece) > 1e-2

const extent = (piece: Piece): number => distance(piece.at(0), piece.at(0.5)) + distance(piece.at(0.5), piece.at(1))

function curvatureNear(piece: Piece, end: 0 | 1): number {
  if (piece.steps === 0) return 0
  const step = 1e-4 / piece.steps
  const [from, to] = end === 0 ? [step, 2 * step] : [1 - 2 * step, 1 - step]
  return turn(directionAt(piece, from), directionAt(piece, to)) / distance(piece.at(from), piece.at(to)) || 0
}

/** A crevice or a spike so narrow that the cells on its two sides must match. */
export const isAcute = ({ angle }: Joint): boolean => Math.abs(angle - Math.PI) > 0.7 * Math.PI

/** The power q in r = s^q that makes the corner's r^λ nearly a polynomial in s. */
export function radialPower(exponent: number): number {
  if (exponent < 0.45) return Math.min(8, Math.round(2 / exponent))
  return exponent < 0.57 ? 4 : exponent < 0.85 ? 3 : 2
}
