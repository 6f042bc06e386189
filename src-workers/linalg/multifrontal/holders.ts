import { kernels } from '@workers/linalg/kernels/instance'
import { allocateZeros, integersAt, pushIntegers, release, withScratch } from '@workers/linalg/kernels/scratch'
import type { ElementProblem } from './problem'

/**
 * Checks the lists of unknowns, and returns the address of a table of how many lists hold each. The border's diagonal
 * is a holder that no front merges, which keeps its unknowns to the end.
 */
export function countHolders({ size, border }: ElementProblem, elements: { unknowns: Int32Array }[]): number {
  const holders = allocateZeros(Math.ceil(size / 2), false).at
  const lastList = allocateZeros(Math.ceil(size / 2), false).at
  let lists = 0
  const count = (unknowns: Int32Array, name: string): void => {
    const list = pushIntegers(unknowns)
    const reached = kernels().countHolders(unknowns.length, list, ++lists, size, holders, lastList)
    release(list)
    if (reached === unknowns.length) return
    const unknown = unknowns[reached]
    const fault = unknown < 0 || unknown >= size ? `, outside 0 to ${size - 1}` : ' twice'
    throw new RangeError(`${name} has unknown ${unknown}${fault}.`)
  }
  elements.forEach(({ unknowns }, e) => count(unknowns, `Element ${e}`))
  if (border) count(border.unknowns, 'The border')
  if (border?.diagonal) count(border.diagonal.unknowns, "The border's diagonal")
  release(lastList)
  return holders
}

/** The same for the problem's own elements, which must hold every unknown. */
export function checkedHolders(problem: ElementProblem): number {
  const holders = countHolders(problem, problem.elements)
  const orphan = integersAt(holders, problem.size).indexOf(0)
  if (orphan >= 0) throw new Error(`The matrix is singular: unknown ${orphan} belongs to no element.`)
  return holders
}

/** Throws if a list of unknowns is wrong, which the dissection takes on trust. */
export const checkLists = (problem: ElementProblem): void => void withScratch(() => checkedHolders(problem))
