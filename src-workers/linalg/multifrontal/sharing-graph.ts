import { kernels } from '@workers/linalg/kernels/instance'
import { allocate, allocateZeros, integers, pushIntegers, release, withScratch } from '@workers/linalg/kernels/scratch'
import type { Element } from './problem'

/** For each element, its neighbours and how many unknowns it shares with each. */
export type SharingGraph = { neighbours: number[]; weights: number[] }[]

/** An unknown of several elements links each to the one before it, so that any cut through them counts it. */
export function sharingGraph(size: number, elements: Element[]): SharingGraph {
  const graph: SharingGraph = elements.map(() => ({ neighbours: [], weights: [] }))
  const link = (from: number, to: number, weight: number): void => {
    graph[from].neighbours.push(to)
    graph[from].weights.push(weight)
  }
  withScratch(() => {
    const lastList = allocateZeros(size, false).at
    const shared = allocateZeros(elements.length, false).at
    const neighbours = allocate(elements.length)
    elements.forEach(({ unknowns }, e) => {
      const list = pushIntegers(unknowns)
      const count = kernels().findNeighbours(unknowns.length, list, e + 1, lastList, neighbours, shared)
      const memory = integers()
      for (const other of memory.subarray(neighbours / 4, neighbours / 4 + count)) {
        link(e, other, memory[shared / 4 + other])
        link(other, e, memory[shared / 4 + other])
        memory[shared / 4 + other] = 0
      }
      release(list)
    })
  })
  return graph
}
