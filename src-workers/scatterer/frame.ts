import { gentleChords } from '@shared/geometry/chord'
import { enclosingCircle } from '@shared/geometry/enclosing-circle'
import type { Outline } from '@shared/geometry/outline'
import { rescaled } from '@shared/geometry/piece'
import type { Circle } from '@shared/geometry/polygon'
import { outlineOf, placedOutline, placementOf, toScene, type PlacedShape } from '@shared/geometry/shapes'
import { add, rotate, scale, subtract, vec, type Vec } from '@shared/geometry/vec'
import { complexVector, type ComplexVector } from '@workers/math/complex'

/** An obstacle's own coordinates: the smallest circle around it is the unit circle, and they turn with it. */
export interface BodyFrame {
  centre: Vec
  angle: number
  /** The body's radius in metres. */
  length: number
}

export interface FramedOutline {
  frame: BodyFrame
  /** In the frame. Equal shapes share this object. */
  outline: Outline
}

const normalised = new WeakMap<Outline, { circle: Circle; outline: Outline }>()

export function framedOutline(body: PlacedShape): FramedOutline {
  const drawn = outlineOf(body.shape)
  const known = normalised.get(drawn) ?? normalise(drawn, body)
  normalised.set(drawn, known)
  const placement = placementOf(body)
  const frame = { centre: toScene(placement, known.circle.centre), angle: placement.angle, length: known.circle.radius }
  return { frame, outline: known.outline }
}

/** For a body of revolution, whose frame stays on the scene's x axis and does not turn. */
export function framedSection(body: PlacedShape): FramedOutline {
  const { frame } = framedOutline(body)
  const circle = { centre: vec(frame.centre.x, 0), radius: frame.length + Math.abs(frame.centre.y) }
  return {
    frame: { centre: circle.centre, angle: 0, length: circle.radius },
    outline: within(circle, placedOutline(body)),
  }
}

function normalise(drawn: Outline, { shape }: PlacedShape): { circle: Circle; outline: Outline } {
  const circle = shape.type === 'circle' ? { centre: vec(0, 0), radius: shape.radius } : enclosingCircle(drawn)
  return { circle, outline: within(circle, drawn) }
}

function within({ centre, radius }: Circle, drawn: Outline): Outline {
  const pieces = drawn.pieces.map((piece) => rescaled(piece, centre, radius))
  return { pieces, chords: pieces.flatMap(gentleChords), size: drawn.size / radius }
}

export const sameFrame = (a: BodyFrame, b: BodyFrame): boolean =>
  a.centre.x === b.centre.x && a.centre.y === b.centre.y && a.angle === b.angle && a.length === b.length

export const intoFrame = ({ centre, angle, length }: BodyFrame, point: Vec): Vec =>
  scale(rotate(subtract(point, centre), -angle), 1 / length)
export const outOfFrame = ({ centre, angle, length }: BodyFrame, point: Vec): Vec =>
  add(centre, scale(rotate(point, angle), length))

/** The middle 2·highestMode + 1 Fourier coefficients of a function, once it is turned counter-clockwise by `angle`. */
export function turnedModes(
  modes: ComplexVector,
  angle: number,
  highestMode = (modes.re.length - 1) / 2,
): ComplexVector {
  const middle = (modes.re.length - 1) / 2
  const turned = complexVector(2 * highestMode + 1)
  for (let m = -highestMode; m <= highestMode; m++) {
    const cos = Math.cos(m * angle)
    const sin = Math.sin(m * angle)
    turned.re[m + highestMode] = cos * modes.re[m + middle] + sin * modes.im[m + middle]
    turned.im[m + highestMode] = cos * modes.im[m + middle] - sin * modes.re[m + middle]
  }
  return turned
}
