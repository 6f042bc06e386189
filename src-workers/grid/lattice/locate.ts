import { boundsOf, type Bounds } from '@shared/geometry/bounds'
import { orientation } from '@shared/geometry/polygon'
import { distance, vec } from '@shared/geometry/vec'
import { jacobianAt, MAP_STRIDE, type CellMap } from './cell-map'
import type { FittedLattice } from './fit'

/** A point's cell, and its coordinates there. */
export interface Location {
  cell: number
  xi: number
  eta: number
}

const EDGE_SAMPLES = [0, 0.25, 0.5, 0.75, 1]
/** A point this far outside every cell, in units of the body's radius, still counts as on the wall. */
const SLACK = 1e-7

/** Finds the cell that holds a point, through a table of square buckets. */
export class Locator {
  private readonly boxes: Bounds[]
  private readonly buckets: number[][]
  private readonly side: number
  private readonly xi = new Float64Array(1)
  private readonly eta = new Float64Array(1)
  private readonly sample = new Float64Array(MAP_STRIDE)
  /** Points come in runs, so the last cell is the best guess. */
  private last = 0

  constructor(private readonly lattice: FittedLattice) {
    this.side = Math.ceil(3 * Math.sqrt(lattice.maps.length))
    this.buckets = Array.from({ length: this.side ** 2 }, () => [])
    this.boxes = lattice.maps.map(cellBounds)
    this.boxes.forEach(({ left, right, bottom, top }, cell) => {
      for (let j = this.bucket(bottom); j <= this.bucket(top); j++) {
        for (let i = this.bucket(left); i <= this.bucket(right); i++) this.buckets[j * this.side + i].push(cell)
      }
    })
  }

  /** Null if the point is inside the body or outside the circle. */
  locate(x: number, y: number): Location | null {
    let best: Location | null = null
    let least = SLACK
    const cells = this.buckets[this.bucket(y) * this.side + this.bucket(x)]
    for (let i = -1; i < cells.length && least > 1e-13; i++) {
      const cell = i < 0 ? this.last : cells[i]
      const { left, right, bottom, top } = this.boxes[cell]
      if ((i >= 0 && cell === this.last) || x < left || x > right || y < bottom || y > top) continue
      const miss = this.invert(this.lattice.maps[cell], x, y)
      if (miss >= least) continue
      least = miss
      best = { cell, xi: this.xi[0], eta: this.eta[0] }
    }
    if (best) this.last = best.cell
    return best
  }

  private bucket(coordinate: number): number {
    const index = Math.floor(((coordinate / this.lattice.radius + 1) / 2) * this.side)
    return Math.min(this.side - 1, Math.max(0, index))
  }

  /** Newton's method, kept within the cell. Returns how far from the point it ends. */
  private invert(map: CellMap, x: number, y: number): number {
    const { xi, eta, sample } = this
    const leastXi = map.isCollapsed ? 1e-12 : 0
    xi[0] = eta[0] = 0.5
    if (map.isCollapsed) this.guessInTriangle(map, x, y)
    let miss = Infinity
    for (let step = 0; step < 25; step++) {
      map.sample(xi, eta, sample)
      const dx = x - sample[0]
      const dy = y - sample[1]
      const previous = miss
      miss = Math.sqrt(dx * dx + dy * dy)
      if (miss < 1e-13 || Math.abs(previous - miss) < 1e-3 * miss) break
      const jacobian = jacobianAt(sample, 0)
      xi[0] = clamp(
        xi[0] + (dx * sample[5] - dy * sample[4]) / jacobian,
        Math.max(leastXi, map.isCollapsed ? xi[0] / 4 : 0),
      )
      eta[0] = clamp(eta[0] + (dy * sample[2] - dx * sample[3]) / jacobian, 0)
    }
    return miss
  }

  private guessInTriangle({ points: [apex, first, second] }: CellMap, x: number, y: number): void {
    const point = vec(x, y)
    const towardFirst = Math.max(0, orientation(apex, point, second))
    const towardSecond = Math.max(0, orientation(apex, first, point))
    this.xi[0] = clamp((towardFirst + towardSecond) / orientation(apex, first, second), 1e-12)
    this.eta[0] = clamp(towardSecond / (towardFirst + towardSecond), 0)
  }
}

const clamp = (value: number, least: number): number => (value > 1 ? 1 : value > least ? value : least)

function cellBounds(map: CellMap): Bounds {
  const samples = new Float64Array(EDGE_SAMPLES.length ** 2 * MAP_STRIDE)
  map.sample(EDGE_SAMPLES, EDGE_SAMPLES, samples)
  const points = Array.from({ length: EDGE_SAMPLES.length ** 2 }, (_, i) =>
    vec(samples[i * MAP_STRIDE], samples[i * MAP_STRIDE + 1]),
  )
  return boundsOf(points, SLACK + 0.03 * distance(map.points[0], map.points[2]))
}
