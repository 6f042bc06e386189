import { luSolve } from '@workers/linalg/dense'
import { resident, type Resident } from '@workers/linalg/kernels/resident'
import { frontAt, frontCount, trapezoid, type Factorisation } from './factorisation'

/** The factors of a real symmetric matrix, for very many solves of one column each. */
export class ResidentFactors {
  /** Holds the loads before `solve`, and the solution after it. */
  readonly column: Float64Array
  private readonly memory: Resident<'fronts' | 'lists' | 'rows' | 'column' | 'work'>
  private readonly count: number
  private readonly last: Factorisation['last']

  constructor(factorisation: Factorisation) {
    const { size, unknowns, pages } = factorisation
    this.count = frontCount(factorisation)
    const all = Array.from({ length: this.count }, (_, index) => frontAt(factorisation, index))
    const rows = new Float64Array(all.reduce((sum, front) => sum + trapezoid(front.size, front.eliminated), 0))
    const fronts = new Int32Array(4 * this.count)
    let filled = 0
    all.forEach(({ size: n, eliminated, firstUnknown, page, firstValue }, index) => {
      fronts.set([n, eliminated, firstUnknown, filled], 4 * index)
      rows.set(pages[page].subarray(firstValue, firstValue + trapezoid(n, eliminated)), filled)
      filled += trapezoid(n, eliminated)
    })
    this.memory = resident({ fronts, lists: unknowns, rows, column: size, work: size })
    this.column = this.memory.view('column')
    this.last = factorisation.last
  }

  solve(): void {
    const { column, last, count } = this
    const { kernels, at } = this.memory
    kernels.substituteReal(1, count, at.fronts, at.lists, at.rows, at.column, at.work)
    if (last.unknowns.length > 0) {
      const re = Float64Array.from(last.unknowns, (unknown) => column[unknown])
      const solved = luSolve(last.factors, { rows: re.length, columns: 1, re, im: null })
      last.unknowns.forEach((unknown, i) => (column[unknown] = solved.re[i]))
    }
    kernels.substituteReal(0, count, at.fronts, at.lists, at.rows, at.column, at.work)
  }
}
