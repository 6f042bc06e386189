import type { Piece } from '@shared/geometry/piece'
import type { Vec } from '@shared/geometry/vec'

/** The exact curve from one vertex to another, or null if that edge is straight. */
export type CurveBetween = (from: number, to: number) => Piece | null

/** Values per sample: x, y, x_ξ, y_ξ, x_η, y_η. */
export const MAP_STRIDE = 6

export const jacobianAt = (map: Float64Array, at: number): number =>
  map[at + 2] * map[at + 5] - map[at + 3] * map[at + 4]

/** Below this parameter a curve's offset from its chord is lost in round-off, and comes from its tangent instead. */
const NEAR_START = 1e-5
const MOST_SAMPLES = 32
/** For each of the four sides and each sample: its offset from the chord (x, y), and that offset's derivative. */
const offsets = new Float64Array(4 * 4 * MOST_SAMPLES)

/**
 * The map from the unit square onto a cell: bilinear, plus each curved edge's offset from its chord, faded linearly
 * across the cell (transfinite interpolation). In a three-sided cell the side ξ = 0 collapses onto the first vertex.
 */
export class CellMap {
  /** At (ξ, η) = (0, 0), (1, 0), (1, 1) and (0, 1). */
  readonly vertices: number[]
  readonly points: Vec[]
  /** The sides η = 0, ξ = 1, η = 1 and ξ = 0, each running the way its free coordinate grows. */
  private readonly curves: (Piece | null)[]

  constructor(curveBetween: CurveBetween, positions: Vec[], cell: number[]) {
    this.vertices = cell.length === 4 ? cell : [...cell, cell[0]]
    this.points = this.vertices.map((vertex) => positions[vertex])
    this.curves = SIDE_ENDS.map(([from, to]) => curveBetween(this.vertices[from], this.vertices[to]))
  }

  get isCollapsed(): boolean {
    return this.vertices[0] === this.vertices[3]
  }

  /** Samples the map on a tensor grid, with ξ running fastest. */
  sample(xis: ArrayLike<number>, etas: ArrayLike<number>, out: Float64Array, at = 0): void {
    for (let side = 0; side < 4; side++) this.findOffsets(side, side % 2 === 0 ? xis : etas)
    const p0 = this.points[0]
    const p1 = this.points[1]
    const p2 = this.points[2]
    const p3 = this.points[3]
    for (let c = 0; c < 2; c++) {
      const origin = c === 0 ? p0.x : p0.y
      const alongXi = c === 0 ? p1.x - p0.x : p1.y - p0.y
      const alongEta = c === 0 ? p3.x - p0.x : p3.y - p0.y
      const twist = (c === 0 ? p2.x - p1.x : p2.y - p1.y) - alongEta
      let slot = at + c
      for (let j = 0; j < etas.length; j++) {
        const eta = etas[j]
        const right = 4 * (MOST_SAMPLES + j) + c
        const left = 4 * (3 * MOST_SAMPLES + j) + c
        for (let i = 0; i < xis.length; i++, slot += MAP_STRIDE) {
          const xi = xis[i]
          const bottom = 4 * i + c
          const top = 4 * (2 * MOST_SAMPLES + i) + c
          const bulge =
            (1 - eta) * offsets[bottom] + eta * offsets[top] + (1 - xi) * offsets[left] + xi * offsets[right]
          out[slot] = origin + (xi * alongXi + eta * (alongEta + xi * twist) + bulge)
          out[slot + 2] =
            alongXi +
            eta * twist +
            (1 - eta) * offsets[bottom + 2] +
            eta * offsets[top + 2] +
            offsets[right] -
            offsets[left]
          out[slot + 4] =
            alongEta +
            xi * twist +
            (1 - xi) * offsets[left + 2] +
            xi * offsets[right + 2] +
            offsets[top] -
            offsets[bottom]
        }
      }
    }
  }

  private findOffsets(side: number, parameters: ArrayLike<number>): void {
    const curve = this.curves[side]
    const first = 4 * side * MOST_SAMPLES
    if (!curve) {
      for (let i = 0; i < 4 * parameters.length; i++) offsets[first + i] = 0
      return
    }
    const start = this.points[SIDE_ENDS[side][0]]
    const chordX = this.points[SIDE_ENDS[side][1]].x - start.x
    const chordY = this.points[SIDE_ENDS[side][1]].y - start.y
    for (let i = 0; i < parameters.length; i++) {
      const t = parameters[i]
      const slot = first + 4 * i
      const tangent = curve.tangent(t)
      if (t < NEAR_START) {
        const midway = curve.tangent(t / 2)
        offsets[slot] = t * (midway.x - chordX)
        offsets[slot + 1] = t * (midway.y - chordY)
      } else {
        const point = curve.at(t)
        offsets[slot] = point.x - start.x - t * chordX
        offsets[slot + 1] = point.y - start.y - t * chordY
      }
      offsets[slot + 2] = tangent.x - chordX
      offsets[slot + 3] = tangent.y - chordY
    }
  }
}

/** The corners at which each side starts and ends. */
export const SIDE_ENDS = [
  [0, 1],
  [1, 2],
  [3, 2],
  [0, 3],
] as const
