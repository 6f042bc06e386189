import type { Matrix } from '@workers/linalg/matrix'
import type { ComplexVector } from '@workers/math/complex'

/** A binary tree in postfix order. Each step is an element's index, or merges the two subtrees before it. */
export type Dissection = Int32Array

export interface Element {
  /** The unknown of each row of its matrix; distinct. */
  unknowns: Int32Array
  /** The centre, for dissection. */
  x: number
  y: number
  /** Its matrix will be complex. This only helps to share out the work evenly. */
  isComplex?: boolean
}

/** One more element, merged only at the root. */
export interface Border {
  unknowns: Int32Array
  matrix: Matrix
  /** A complex diagonal term. Its unknowns are eliminated last, so that the fronts before them can stay real. */
  diagonal?: { unknowns: Int32Array; values: ComplexVector }
}

/** A matrix, real or complex and possibly indefinite, as a sum of dense element matrices. */
export interface ElementProblem {
  size: number
  /** True unless given. */
  isSymmetric?: boolean
  elements: Element[]
  /** Called once for each element, in no set order. It may reuse its buffer, and must fill both triangles. */
  matrixOf(element: number): Matrix
  border?: Border
  /** That of a matrix with the same elements, which saves finding it again. */
  dissection?: Dissection
}
