import { add, angleOf, dot, lerp, norm, rotate, scale, subtract, unit, vec, type Vec } from './vec'

/** A curve that is smooth for t strictly between 0 and 1. */
export interface Piece {
  at(t: number): Vec
  /** d/dt of `at`; it may vanish at an end. */
  tangent(t: number): Vec
  /** How many equal steps in t are enough to miss no bend; 0 for a straight line. */
  steps: number
}

export function line(from: Vec, to: Vec): Piece {
  const along = subtract(to, from)
  return { at: (t) => lerp(from, to, t), tangent: () => along, steps: 0 }
}

/** centre + major cos φ + minor sin φ, for φ from `start` through `sweep`. */
export function ellipticArc(centre: Vec, major: Vec, minor: Vec, start: number, sweep: number): Piece {
  const combine = (a: number, b: number): Vec => vec(a * major.x + b * minor.x, a * major.y + b * minor.y)
  return {
    at: (t) => add(centre, combine(Math.cos(start + sweep * t), Math.sin(start + sweep * t))),
    tangent: (t) => combine(-sweep * Math.sin(start + sweep * t), sweep * Math.cos(start + sweep * t)),
    steps: Math.ceil(Math.abs(sweep) / (Math.PI / 4)),
  }
}

export function circularArc(centre: Vec, radius: number, start: number, sweep: number): Piece {
  return ellipticArc(centre, vec(radius, 0), vec(0, radius), start, sweep)
}

/** The circular arc from one point to another that turns counter-clockwise through `sweep`. */
export function arcThrough(from: Vec, to: Vec, sweep: number): Piece {
  const toCentre = scale(rotate(subtract(to, from), (Math.PI - sweep) / 2), 0.5 / Math.sin(sweep / 2))
  return circularArc(add(from, toCentre), norm(toCentre), angleOf(scale(toCentre, -1)), sweep)
}

export function cubicBezier(p0: Vec, p1: Vec, p2: Vec, p3: Vec): Piece {
  const d0 = subtract(p1, p0)
  const d1 = subtract(p2, p1)
  const d2 = subtract(p3, p2)
  const combine = (a: number, b: number, c: number): Vec =>
    vec(a * d0.x + b * d1.x + c * d2.x, a * d0.y + b * d1.y + c * d2.y)
  return {
    at: (t) => add(p0, combine(t * (3 - t * (3 - t)), t * t * (3 - 2 * t), t * t * t)),
    tangent: (t) => combine(3 * (1 - t) * (1 - t), 6 * t * (1 - t), 3 * t * t),
    steps: 3,
  }
}

/** The part between two parameters; it runs backward if `to` is less than `from`. */
export function portion(piece: Piece, from: number, to: number): Piece {
  const width = to - from
  return {
    at: (t) => piece.at(from + width * t),
    tangent: (t) => scale(piece.tangent(from + width * t), width),
    steps: Math.ceil(piece.steps * Math.abs(width)),
  }
}

export const reversed = (piece: Piece): Piece => portion(piece, 1, 0)

/** The curve with its ends moved onto two points, and the rest in proportion. */
export function pinned(curve: Piece, start: Vec, end: Vec): Piece {
  if (curve.steps === 0) return line(start, end)
  const first = subtract(start, curve.at(0))
  const last = subtract(end, curve.at(1))
  const drift = subtract(last, first)
  if (dot(first, first) + dot(last, last) === 0) return curve
  return {
    at: (t) => add(curve.at(t), lerp(first, last, t)),
    tangent: (t) => add(curve.tangent(t), drift),
    steps: curve.steps,
  }
}

/** Turned about the origin, then shifted. */
export function moved(piece: Piece, angle: number, shift: Vec): Piece {
  return {
    at: (t) => add(rotate(piece.at(t), angle), shift),
    tangent: (t) => rotate(piece.tangent(t), angle),
    steps: piece.steps,
  }
}

/** Measured from `origin` in units of `length`. */
export function rescaled(piece: Piece, origin: Vec, length: number): Piece {
  return {
    at: (t) => scale(subtract(piece.at(t), origin), 1 / length),
    tangent: (t) => scale(piece.tangent(t), 1 / length),
    steps: piece.steps,
  }
}

/** The unit tangent, as a limit where the parameter stands still. */
export function directionAt(piece: Piece, t: number): Vec {
  const tangent = piece.tangent(t)
  if (t > 0 && t < 1 && norm(tangent) > 0) return unit(tangent)
  const inside = piece.tangent(t < 0.5 ? t + 1e-6 : t - 1e-6)
  return unit(norm(tangent) > 0.9 * norm(inside) ? tangent : inside)
}
