/** A point or a direction in the plane. */
export interface Vec {
  readonly x: number
  readonly y: number
}

export const vec = (x: number, y: number): Vec => ({ x, y })
export const fromPair = ([x, y]: readonly [number, number]): Vec => ({ x, y })
export const toPair = ({ x, y }: Vec): [number, number] => [x, y]
export const polar = (radius: number, angle: number): Vec => vec(radius * Math.cos(angle), radius * Math.sin(angle))

export const add = (a: Vec, b: Vec): Vec => vec(a.x + b.x, a.y + b.y)
export const subtract = (a: Vec, b: Vec): Vec => vec(a.x - b.x, a.y - b.y)
export const scale = (a: Vec, factor: number): Vec => vec(a.x * factor, a.y * factor)
export const lerp = (a: Vec, b: Vec, t: number): Vec => vec(a.x + t * (b.x - a.x), a.y + t * (b.y - a.y))
export const dot = (a: Vec, b: Vec): number => a.x * b.x + a.y * b.y
export const cross = (a: Vec, b: Vec): number => a.x * b.y - a.y * b.x
export const norm = (a: Vec): number => Math.sqrt(a.x * a.x + a.y * a.y)
export const distance = (a: Vec, b: Vec): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2)
export const unit = (a: Vec): Vec => scale(a, 1 / norm(a))
export const angleOf = (a: Vec): number => Math.atan2(a.y, a.x)

/** The counter-clockwise angle from a to b, in (−π, π]. */
export const turn = (a: Vec, b: Vec): number => Math.atan2(cross(a, b), dot(a, b))

export function rotate(a: Vec, angle: number): Vec {
  const cos = Math.cos(angle)
  const sin = Math.sin(angle)
  return vec(cos * a.x - sin * a.y, sin * a.x + cos * a.y)
}

export const radians = (degrees: number): number => (degrees * Math.PI) / 180
export const degrees = (radians: number): number => (radians * 180) / Math.PI
