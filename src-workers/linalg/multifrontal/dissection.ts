import type { Dissection, Element } from './problem'
import { sharingGraph, type SharingGraph } from './sharing-graph'

/** The step of a dissection that merges two subtrees. */
export const MERGE = -1

/** The smaller half has at least this share of the elements. */
const LEAST_SHARE = 0.25

/** The elements in order along four directions, and by angle and radius, which suit an annulus. */
function sweeps(elements: Element[]): Int32Array[] {
  const middle = (values: number[]): number =>
    (values.reduce((a, b) => Math.min(a, b)) + values.reduce((a, b) => Math.max(a, b))) / 2
  const centreX = middle(elements.map(({ x }) => x))
  const centreY = middle(elements.map(({ y }) => y))
  const keys: ((x: number, y: number) => number)[] = [
    (x, y) => Math.atan2(y, x),
    (x, y) => Math.hypot(x, y),
    (x) => x,
    (_, y) => y,
    (x, y) => x + y,
    (x, y) => x - y,
  ]
  return keys.map((key) => {
    const values = elements.map(({ x, y }) => key(x - centreX, y - centreY))
    return new Int32Array(elements.map((_, e) => e).sort((a, b) => values[a] - values[b]))
  })
}

/** The first `count` elements of a part, in one of its orders. */
interface Cut {
  order: Int32Array
  count: number
  cost: number
}

/** Cuts parts in two. A part is the same range in each of the orders, which all hold its elements there. */
class Dissector {
  readonly steps: number[] = []
  /** −1 or 1 for the two halves of the part being cut, 0 outside it. */
  private readonly side: Int8Array
  private readonly spare: Int32Array

  constructor(
    private readonly graph: SharingGraph,
    private readonly orders: Int32Array[],
  ) {
    this.side = new Int8Array(graph.length)
    this.spare = new Int32Array(graph.length)
  }

  dissect(from: number, to: number): void {
    if (to - from === 1) return void this.steps.push(this.orders[0][from])
    const middle = to - from === 2 ? from + 1 : this.cut(from, to)
    this.dissect(from, middle)
    this.dissect(middle, to)
    this.steps.push(MERGE)
  }

  /** Brings one half of the part to the front of each order, and returns where the other begins. */
  private cut(from: number, to: number): number {
    const { side, orders } = this
    const best = { order: orders[0], count: 1, cost: Infinity }
    for (const order of orders) this.improveCut(best, order, from, to)
    for (let i = from; i < to; i++) side[best.order[i]] = i < from + best.count ? -1 : 1
    const count = this.straighten(from, to, best.count)
    for (const order of orders) this.partition(order, from, to)
    for (let i = from; i < to; i++) side[best.order[i]] = 0
    return from + count
  }

  private partition(order: Int32Array, from: number, to: number): void {
    const { side, spare } = this
    let next = from
    for (let i = from, late = 0; i < to; i++) {
      if (side[order[i]] < 0) order[next++] = order[i]
      else spare[late++] = order[i]
    }
    for (let late = 0; next < to; late++) order[next++] = spare[late]
  }

  /** How many more unknowns the cut would hold if this element changed sides. */
  private costOfMoving(e: number): number {
    const { neighbours, weights } = this.graph[e]
    let sum = 0
    for (let i = 0; i < neighbours.length; i++) sum += weights[i] * this.side[neighbours[i]]
    return sum * this.side[e]
  }

  /** Looks along this order for a cheaper split: few shared unknowns, and halves of like size. */
  private improveCut(best: Cut, order: Int32Array, from: number, to: number): void {
    const length = to - from
    const least = Math.ceil(LEAST_SHARE * length)
    for (let i = from; i < to; i++) this.side[order[i]] = 1
    for (let count = 1, shared = 0; count <= length - least; count++) {
      shared += this.costOfMoving(order[from + count - 1])
      this.side[order[from + count - 1]] = -1
      const cost = (shared + 1) / (count * (length - count))
      if (count < least || cost >= best.cost) continue
      best.order = order
      best.count = count
      best.cost = cost
    }
  }

  /** A straight cut through a curved or graded mesh is ragged: moves the elements that stick out, and counts the first half. */
  private straighten(from: number, to: number, firstCount: number): number {
    const [order] = this.orders
    const least = Math.ceil(LEAST_SHARE * (to - from))
    for (let moved = true; moved;) {
      moved = false
      for (let i = from; i < to; i++) {
        const e = order[i]
        const count = firstCount + this.side[e]
        if (count < least || count > to - from - least || this.costOfMoving(e) >= 0) continue
        firstCount = count
        this.side[e] *= -1
        moved = true
      }
    }
    return firstCount
  }
}

/** Nested dissection of the elements, by cuts that cross few unknowns. */
export function dissect(size: number, elements: Element[]): Dissection {
  if (elements.length === 0) return new Int32Array(0)
  const dissector = new Dissector(sharingGraph(size, elements), sweeps(elements))
  dissector.dissect(0, elements.length)
  return new Int32Array(dissector.steps)
}

/** Where the second half of the subtree that ends at `to` begins. */
export function secondHalf(steps: Dissection, to: number): number {
  let from = to - 1
  for (let missing = 1; missing > 0; missing += steps[from] === MERGE ? 1 : -1) from--
  return from
}
