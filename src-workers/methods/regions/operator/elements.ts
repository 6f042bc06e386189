import type { Matrix } from '@workers/linalg/matrix'
import type { ElementProblem } from '@workers/linalg/multifrontal'
import { complex, complexVector, type Complex, type ComplexVector } from '@workers/math/complex'
import { FIXED, type Numbering } from './numbering'
import type { Block } from './term'

const ONE = complex(1)

/** Where a block's matrix goes among the unknowns, at any frequency. */
export interface Placement {
  block: Block
  unknowns: Int32Array
  /** For each of the block's values: its place in `unknowns`, or −1 if it is fixed. */
  rows: Int32Array
  /** For each of them, if any lies on a periodic seam: its Bloch phase. */
  phases: Complex[] | null
}

/** Blocks whose values are all fixed are left out. */
export function placementsOf(blocks: Block[], { unknownOf, factors, unknowns: size }: Numbering): Placement[] {
  const rowOf = new Int32Array(size).fill(-1)
  return blocks.flatMap((block) => {
    const unknowns: number[] = []
    const rows = new Int32Array(block.values.length)
    for (let i = 0; i < rows.length; i++) {
      const unknown = unknownOf[block.values[i]]
      if (unknown !== FIXED && rowOf[unknown] < 0) rowOf[unknown] = unknowns.push(unknown) - 1
      rows[i] = unknown === FIXED ? -1 : rowOf[unknown]
    }
    for (const unknown of unknowns) rowOf[unknown] = -1
    const turns = factors.size > 0 && block.values.some((value) => factors.has(value))
    const phases = turns ? Array.from(block.values, (value) => factors.get(value) ?? ONE) : null
    return unknowns.length > 0 ? { block, unknowns: new Int32Array(unknowns), rows, phases } : []
  })
}

export function elementsOf(
  placements: Placement[],
  coefficients: Complex[],
): Pick<ElementProblem, 'elements' | 'matrixOf'> {
  const elements = placements.map(({ block: { x, y, terms }, unknowns, phases }) => {
    const isComplex =
      terms.some((term) => term.isComplex || coefficients[term.coefficient].im !== 0) ||
      (phases?.some(({ im }) => im !== 0) ?? false)
    return { unknowns, x, y, isComplex }
  })
  const largest = placements.reduce((most, { rows }) => Math.max(most, rows.length), 0)
  const full = complexVector(largest ** 2)
  const merged = complexVector(largest ** 2)

  function matrixOf(index: number): Matrix {
    const { block, unknowns, rows, phases } = placements[index]
    const { isComplex } = elements[index]
    const own = cleared(full, rows.length, isComplex)
    for (const term of block.terms) term.addTo(own.re, own.im, rows.length, coefficients[term.coefficient])
    if (unknowns.length === rows.length && !phases) return own
    return mergeRows(own, rows, phases, cleared(merged, unknowns.length, isComplex))
  }
  return { elements, matrixOf }
}

/** Multiplies one entry by re + i·im. */
export function turn(vector: ComplexVector, i: number, re: number, im: number): void {
  const before = vector.re[i]
  vector.re[i] = re * before - im * vector.im[i]
  vector.im[i] = re * vector.im[i] + im * before
}

function cleared(buffer: ComplexVector, size: number, isComplex: boolean): Matrix {
  const plane = (values: Float64Array): Float64Array => values.subarray(0, size * size).fill(0)
  return { rows: size, columns: size, re: plane(buffer.re), im: isComplex ? plane(buffer.im) : null }
}

/** Drops fixed values, and adds up those of one unknown, as on a collapsed side. A row takes its phase's conjugate. */
function mergeRows(from: Matrix, rows: Int32Array, phases: Complex[] | null, to: Matrix): Matrix {
  const count = rows.length
  const { re, im } = from
  if (phases) {
    const entries = { re, im: im ?? new Float64Array(re.length) }
    phases.forEach((row, i) =>
      phases.forEach((column, j) =>
        turn(entries, i * count + j, row.re * column.re + row.im * column.im, row.re * column.im - row.im * column.re),
      ),
    )
  }
  addRows(re, rows, to.re, to.columns)
  if (im && to.im) addRows(im, rows, to.im, to.columns)
  return to
}

function addRows(from: Float64Array, rows: Int32Array, to: Float64Array, size: number): void {
  const count = rows.length
  for (let i = 0; i < count; i++) {
    if (rows[i] < 0) continue
    for (let j = 0; j < count; j++) if (rows[j] >= 0) to[rows[i] * size + rows[j]] += from[i * count + j]
  }
}
