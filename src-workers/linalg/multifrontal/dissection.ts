import type { Element } from './problem'
import { sharingGraph, type SharingGraph } from './sharing-graph'

/** An element's index, or two halves to merge. */
export type Dissection = number | [Dissection, Dissection]

/** The smaller half has at least this share of the elements. */
const LEAST_SHARE = 0.25

/** The elements in order along four directions, and by angle and radius, which suit an annulus. */
function sweeps(elements: Element[]): number[][] {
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
    return elements.map((_, e) => e).sort((a, b) => values[a] - values[b])
  })
}

class Dissector {
  /** −1 or 1 for the two halves of the part being cut, 0 outside it. */
  private readonly side: Int8Array

  constructor(private readonly graph: SharingGraph) {
    this.side = new Int8Array(graph.length)
  }

  /** Every list in `orders` holds the same elements. */
  dissect(orders: number[][]): Dissection {
    const [part] = orders
    if (part.length <= 2) return part.length === 1 ? part[0] : [part[0], part[1]]
    const { side } = this
    const best = orders.map((order) => this.bestCut(order)).reduce((a, b) => (b.cost < a.cost ? b : a))
    best.order.forEach((e, i) => (side[e] = i < best.count ? -1 : 1))
    this.straighten(part, best.count)
    const first = orders.map((order) => order.filter((e) => side[e] < 0))
    const second = orders.map((order) => order.filter((e) => side[e] > 0))
    for (const e of part) side[e] = 0
    return [this.dissect(first), this.dissect(second)]
  }

  /** How many more unknowns the cut would hold if this element changed sides. */
  private costOfMoving(e: number): number {
    const { neighbours, weights } = this.graph[e]
    let sum = 0
    for (let i = 0; i < neighbours.length; i++) sum += weights[i] * this.side[neighbours[i]]
    return sum * this.side[e]
  }

  /** The cheapest place to split this order: few shared unknowns, and halves of like size. */
  private bestCut(order: number[]): { order: number[]; count: number; cost: number } {
    const best = { order, count: 1, cost: Infinity }
    const least = Math.ceil(LEAST_SHARE * order.length)
    for (let i = 0; i < order.length; i++) this.side[order[i]] = 1
    for (let count = 1, shared = 0; count <= order.length - least; count++) {
      shared += this.costOfMoving(order[count - 1])
      this.side[order[count - 1]] = -1
      const cost = (shared + 1) / (count * (order.length - count))
      if (count < least || cost >= best.cost) continue
      best.count = count
      best.cost = cost
    }
    return best
  }

  /** A straight cut through a curved or graded mesh is ragged: move the elements that stick out. */
  private straighten(part: number[], firstCount: number): void {
    const least = Math.ceil(LEAST_SHARE * part.length)
    for (let moved = true; moved;) {
      moved = false
      for (const e of part) {
        const count = firstCount + this.side[e]
        if (count < least || count > part.length - least || this.costOfMoving(e) >= 0) continue
        firstCount = count
        this.side[e] *= -1
        moved = true
      }
    }
  }
}

/** Nested dissection of one or more elements, by cuts that cross few unknowns. */
export function dissect(size: number, elements: Element[]): Dissection {
  return new Dissector(sharingGraph(size, elements)).dissect(sweeps(elements))
}
