import type { Matrix } from '@workers/linalg/matrix'
import { bytesOf, factorise, type Element, type ElementProblem } from '@workers/linalg/multifrontal'
import { dissect } from '@workers/linalg/multifrontal/dissection'
import { totalWork, workOf } from '@workers/linalg/multifrontal/work'
import { printTable } from './table'

interface Rectangle {
  /** Elements along either side. */
  along: number
  across: number
  degree: number
  isComplex?: boolean
}

const RECTANGLES: Rectangle[] = [
  { along: 55, across: 55, degree: 3 },
  { along: 174, across: 174, degree: 3 },
  { along: 750, across: 4, degree: 3 },
  { along: 7500, across: 4, degree: 3 },
  { along: 50, across: 50, degree: 10 },
  { along: 50, across: 50, degree: 10, isComplex: true },
  { along: 2500, across: 4, degree: 10, isComplex: true },
]

/** The entries matter only in that no pivot is delayed. */
function problemOf({ along, across, degree, isComplex = false }: Rectangle): ElementProblem {
  const count = degree + 1
  const n = count * count
  const line = across * degree + 1
  const re = new Float64Array(n * n).map((_, i) => (i % (n + 1) === 0 ? 1.1 : 0) - 1 / n)
  const matrix: Matrix = { rows: n, columns: n, re, im: isComplex ? re.map((value) => 0.1 * value) : null }
  const elements = Array.from({ length: along * across }, (_, e): Element => {
    const x = Math.floor(e / across)
    const y = e % across
    const unknownOf = (slot: number): number =>
      (x * degree + Math.floor(slot / count)) * line + y * degree + (slot % count)
    return { unknowns: new Int32Array(n).map((_, slot) => unknownOf(slot)), x, y, isComplex }
  })
  return { size: (along * degree + 1) * line, elements, matrixOf: () => matrix }
}

function timed<Result>(work: () => Result): [Result, string] {
  const started = performance.now()
  const result = work()
  return [result, ((performance.now() - started) / 1000).toFixed(2)]
}

export function printFactorisations(): void {
  const rows = RECTANGLES.map((rectangle) => {
    const { along, across, degree, isComplex } = rectangle
    const problem = problemOf(rectangle)
    const [steps, dissecting] = timed(() => dissect(problem.size, problem.elements))
    const [factors, factoring] = timed(() => factorise(problem))
    const name = `${along} × ${across} of degree ${degree}${isComplex ? ', complex' : ''}`
    const expected = totalWork(workOf(problem, steps)).toFixed(2)
    return [name, String(problem.size), dissecting, factoring, expected, (bytesOf(factors) / 1e6).toFixed(0)]
  })
  printTable(
    'Factoring rectangles of elements on one thread, in seconds',
    ['elements', 'unknowns', 'dissection', 'in all', 'expected', 'factors, MB'],
    rows,
  )
}
