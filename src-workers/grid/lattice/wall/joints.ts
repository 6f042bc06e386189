import { fluidAngle, type Outline } from '@shared/geometry/outline'
import type { Piece } from '@shared/geometry/piece'
import {
  curvatureNear,
  ERROR_CONSTANT,
  extentOf,
  overBudget,
  stalls,
  strengthOfPower,
  ungradedError,
} from './singular-terms'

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
    return opening === null ? 0 : errorAtJoint(opening, pieces.at(i - 1) ?? pieces[i], pieces[i], demand)
  })
  const isOver = overBudget(errors, demand.tolerance)
  return joints.map((joint, i) => ({ ...joint, graded: isOver[i] || joint.opening > ALWAYS_GRADED }))
}

/** Where the corner's power of r is a whole number, jumps in curvature and Robin walls still leave a term r² log r. */
function errorAtJoint(angle: number, before: Piece, after: Piece, demand: JointDemand): number {
  if (stalls(before, 1) || stalls(after, 0)) return Infinity
  const exponent = Math.PI / angle
  if (exponent > 4) return 0
  const size = Math.min(demand.cellSize, Math.max(extentOf(before), extentOf(after)))
  const relativeSize = size / demand.fieldScale
  const power = ungradedError({ exponent, strength: strengthOfPower(exponent) }, relativeSize, demand.degree)
  const jump =
    Math.abs(curvatureNear(before, 1) - curvatureNear(after, 0)) + demand.admittance * Math.abs(angle - Math.PI)
  const logarithm = (Math.min(1, jump * size) * relativeSize) ** 2 / demand.degree ** 8
  return power + ERROR_CONSTANT * logarithm
}

/** A crevice or a spike so narrow that the cells on its two sides must match. */
export const isAcute = ({ angle }: Joint): boolean => Math.abs(angle - Math.PI) > 0.7 * Math.PI

/** The power q in r = s^q that makes the corner's r^λ nearly a polynomial in s. */
export function radialPower(exponent: number): number {
  if (exponent < 0.45) return Math.min(8, Math.round(2 / exponent))
  return exponent < 0.57 ? 4 : exponent < 0.85 ? 3 : 2
}
