import type { ComplexVector } from '../../math/complex'
import type { Matrix } from '../matrix'

export interface Element {
  /** The unknown of each row of its matrix; distinct. */
  unknowns: Int32Array
  /** The centre, for dissection. */
  x: number
  y: number
  /** Whether its matrix is complex. */
  lossy: boolean
}

/** One more element, merged only at the root. */
export interface Border {
  unknowns: Int32Array
  matrix: Matrix
  /** A complex diagonal term. Its unknowns are eliminated last, so that the fronts before them can stay real. */
  diagonal?: { unknowns: Int32Array; values: ComplexVector }
}

/** A symmetric matrix, real or complex and possibly indefinite, as a sum of dense element matrices. */
export interface ElementProblem {
  size: number
  elements: Element[]
  /** Called once for each element, in no set order. It may reuse its buffer, and must fill both triangles. */
  matrixOf(element: number): Matrix
  border?: Border
}

/** Throws unless every list holds distinct unknowns of the problem, and every unknown is in some list. */
export function checkUnknowns({ size, elements, border }: ElementProblem): void {
  const lastList = new Int32Array(size)
  let lists = 0
  const check = (unknowns: Int32Array, name: string): void => {
    lists++
    for (let i = 0; i < unknowns.length; i++) {
      const unknown = unknowns[i]
      if (unknown < 0 || unknown >= size) throw new RangeError(`${name} has unknown ${unknown}, of only ${size}.`)
      if (lastList[unknown] === lists) throw new RangeError(`${name} has unknown ${unknown} twice.`)
      lastList[unknown] = lists
    }
  }
  elements.forEach(({ unknowns }, e) => check(unknowns, `Element ${e}`))
  if (border) check(border.unknowns, 'The border')
  if (border?.diagonal) check(border.diagonal.unknowns, "The border's diagonal")
  const orphan = lastList.indexOf(0)
  if (orphan >= 0) throw new Error(`The matrix is singular: unknown ${orphan} belongs to no element.`)
}
