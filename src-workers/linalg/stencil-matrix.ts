import type { Difference } from '@workers/math/differences'
import { complexMatrix } from './matrix'
import type { ElementProblem } from './multifrontal'

/** Nodes along the side of an element: fewer would add overhead, and more would treat too many zeros as dense. */
const TILE = 7

/** The rings that one ring's rows reach. */
export interface Band {
  first: number
  count: number
}

export function bandOf(...differences: Difference[]): Band {
  const first = Math.min(...differences.map((difference) => difference.first))
  return { first, count: Math.max(...differences.map((one) => one.first + one.weights.length)) - first }
}

/** A real matrix on rings of nodes, numbered ring after ring. Each row reaches `reach` rays either way, over its band. */
export class StencilMatrix {
  readonly size: number
  private readonly width: number
  private readonly stride: number
  private readonly weights: Float64Array

  constructor(
    private readonly rays: number,
    private readonly reach: number,
    private readonly bands: Band[],
  ) {
    this.size = rays * bands.length
    this.width = 2 * reach + 1
    this.stride = this.width * Math.max(...bands.map(({ count }) => count))
    this.weights = new Float64Array(this.size * this.stride)
  }

  clear(): void {
    this.weights.fill(0)
  }

  /** Adds to one row a multiple of the product of centred weights around the ring and a difference across the rings. */
  add(ray: number, ring: number, factor: number, around: Float64Array, across: Difference): void {
    const { width, weights } = this
    const row = (ring * this.rays + ray) * this.stride + (width - around.length) / 2
    for (let b = 0; b < across.weights.length; b++) {
      const at = row + (across.first + b - this.bands[ring].first) * width
      for (let a = 0; a < around.length; a++) weights[at + a] += factor * across.weights[b] * around[a]
    }
  }

  apply(values: Float64Array, out: Float64Array): void {
    for (let ring = 0; ring < this.bands.length; ring++) this.applyRing(ring, values, out)
  }

  /** Only one ring's rows. */
  applyRing(ring: number, values: Float64Array, out: Float64Array): void {
    const { rays, reach, width, weights, stride } = this
    const { first, count } = this.bands[ring]
    for (let ray = 0, node = ring * rays; ray < rays; ray++, node++) {
      let sum = 0
      for (let a = 0, other = ray < reach ? ray - reach + rays : ray - reach; a < width; a++) {
        for (
          let b = 0, at = node * stride + a, column = first * rays + other;
          b < count;
          b++, at += width, column += rays
        )
          sum += weights[at] * values[column]
        if (++other === rays) other = 0
      }
      out[node] = sum
    }
  }

  /**
   * As overlapping tiles, for the multifrontal solver. An entry goes to the tile of the lesser of its two rays and of
   * its two rings, so that a cut is no thicker than the stencil's reach. `imaginary` is added to the first ring's diagonal.
   */
  asElements(imaginary?: Float64Array): ElementProblem {
    const { rays, reach, bands, width, weights, stride } = this
    const tiles = spans(bands.length, 1).flatMap(([bottom, ringEnd]) => {
      const linked = bands.map(({ first, count }, ring) =>
        ring < ringEnd ? first + count : first < ringEnd ? ring + 1 : 0,
      )
      const height = Math.max(...linked) - bottom
      return spans(rays, 2).map(([left, rayEnd]) => ({ left, own: rayEnd - left, bottom, ringEnd, height }))
    })
    const elements = tiles.map(({ left, own, bottom, height }) => {
      const unknowns = new Int32Array((own + reach) * height)
      for (let b = 0, slot = 0; b < height; b++)
        for (let a = 0; a < own + reach; a++) unknowns[slot++] = (bottom + b) * rays + ((left + a) % rays)
      const radius = rays / 6 + bottom
      const angle = (2 * Math.PI * left) / rays
      return { unknowns, x: radius * Math.cos(angle), y: radius * Math.sin(angle) }
    })
    const largest = elements.reduce((most, { unknowns }) => Math.max(most, unknowns.length), 0)
    const { re, im } = complexMatrix(largest, largest)
    const matrixOf: ElementProblem['matrixOf'] = (element) => {
      const { left, own, bottom, ringEnd, height } = tiles[element]
      const { unknowns } = elements[element]
      const n = unknowns.length
      const columns = own + reach
      re.fill(0, 0, n * n)
      for (let slot = 0; slot < n; slot++) {
        const a = slot % columns
        const ring = bottom + (slot - a) / columns
        const { first, count } = bands[ring]
        const end = Math.min(first + count, ring < ringEnd ? bottom + height : ringEnd)
        const last = a < own ? a + reach : own - 1
        for (let other = Math.max(first, bottom); other < end; other++) {
          const from = unknowns[slot] * stride + (other - first) * width + reach - a
          const to = slot * n + (other - bottom) * columns
          for (let c = Math.max(0, a - reach); c <= last; c++) re[to + c] = weights[from + c]
        }
      }
      if (!imaginary || bottom > 0) return { rows: n, columns: n, re, im: null }
      im.fill(0, 0, n * n)
      for (let a = 0; a < own; a++) im[a * (n + 1)] = imaginary[left + a]
      return { rows: n, columns: n, re, im }
    }
    return { size: this.size, elements, matrixOf, isSymmetric: false }
  }
}

function spans(length: number, least: number): [number, number][] {
  const count = Math.max(least, Math.round(length / TILE))
  return Array.from({ length: count }, (_, i) => [
    Math.round((i * length) / count),
    Math.round(((i + 1) * length) / count),
  ])
}
