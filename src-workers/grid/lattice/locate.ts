import { boundsOf, type Bounds } from '@shared/geometry/bounds'
import { orientation } from '@shared/geometry/polygon'
import { distance, vec } from '@shared/geometry/vec'
import { jacobianAt, MAP_STRIDE, type CellMap } from './cell-map'

/** A point's cell, and its coordinates there. */
export interface Location {
  cell: number
  xi: number
  eta: number
}

const EDGE_SAMPLES = [0, 0.25, 0.5, 0.75, 1]
/** A point this far outside every cell, in units of the body's radius, still counts as on the wall. */
const SLACK = 1e-7
const BUCKETS_PER_CELL = 9

/** Finds the cell that holds a point, through a table of square buckets. */
export class Locator {
  private readonly boxes: Bounds[]
  private readonly buckets: number[][]
  private readonly extent: Bounds
  private readonly columns: number
  private readonly rows: number
  private readonly xi = new Float64Array(1)
  private readonly eta = new Float64Array(1)
  private readonly sample = new Float64Array(MAP_STRIDE)
  /** Points come in runs, so the last cell is the best guess. */
  private last = 0

  constructor(private readonly lattice: { maps: CellMap[] }) {
    this.boxes = lattice.maps.map(cellBounds)
    this.extent = boundsOf(this.boxes.flatMap((box) => [vec(box.left, box.bottom), vec(box.right, box.top)]))
    const count = BUCKETS_PER_CELL * lattice.maps.length
    const aspect = (this.extent.right - this.extent.left) / (this.extent.top - this.extent.bottom)
    this.columns = Math.min(count, Math.ceil(Math.sqrt(count * aspect)))
    this.rows = Math.ceil(count / this.columns)
    this.buckets = Array.from({ length: this.rows * this.columns }, () => [])
    this.boxes.forEach(({ left, right, bottom, top }, cell) => {
      for (let j = this.row(bottom); j <= this.row(top); j++) {
        for (let i = this.column(left); i <= this.column(right); i++) this.buckets[j * this.columns + i].push(cell)
      }
    })
  }

  /** Null if the point lies in no cell. */
  locate(x: number, y: number): Location | null {
    let best: Location | null = null
    let least = SLACK
    const cells = this.buckets[this.row(y) * this.columns + this.column(x)]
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

  private column(x: number): number {
    return bucketOf(x, this.extent.left, this.extent.right, this.columns)
  }

  private row(y: number): number {
    return bucketOf(y, this.extent.bottom, this.extent.top, this.rows)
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

function bucketOf(value: number, least: number, most: number, count: number): number {
  return Math.min(count - 1, Math.max(0, Math.floor(((value - least) / (most - least)) * count)))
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
