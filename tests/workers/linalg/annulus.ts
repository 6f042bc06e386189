import { complexMatrix, type Matrix, realMatrix } from '@workers/linalg/matrix'
import type { Element, ElementProblem } from '@workers/linalg/multifrontal'
import { naiveProduct } from './matrices'

export interface Annulus {
  around: number
  rings: number
  degree: number
  /** (kh)², for the node spacing h. */
  shift: number
  modes?: number
  lossy?: (element: number) => boolean
}

/** The five-point Helmholtz matrix of a square patch with natural edges. */
function patchMatrix(degree: number, shift: number, loss: number): Matrix {
  const side = degree + 1
  const n = side * side
  const matrix = loss ? complexMatrix(n, n) : realMatrix(n, n)
  const weight = (i: number) => (i === 0 || i === degree ? 0.5 : 1)
  const link = (a: number, b: number, stiffness: number) => {
    matrix.re[a * n + a] += stiffness
    matrix.re[b * n + b] += stiffness
    matrix.re[a * n + b] = matrix.re[b * n + a] = -stiffness
  }
  for (let i = 0; i < side; i++) {
    for (let j = 0; j < side; j++) {
      const node = i * side + j
      if (i < degree) link(node, node + side, weight(j))
      if (j < degree) link(node, node + 1, weight(i))
      matrix.re[node * (n + 1)] -= shift * weight(i) * weight(j)
      if (matrix.im) matrix.im[node * (n + 1)] = -loss * weight(i) * weight(j)
    }
  }
  return matrix
}

/** Patches around a ring, wall nodes first, with Fourier modes on the outer circle if asked. */
export function annulus({ around, rings, degree, shift, modes = 0, lossy = () => false }: Annulus): ElementProblem {
  const circle = around * degree
  const nodes = circle * (rings * degree + 1)
  const elements = Array.from({ length: around * rings }, (_, e): Element => {
    const [ring, sector] = [Math.floor(e / around), e % around]
    const unknowns = Int32Array.from({ length: (degree + 1) ** 2 }, (_, node) => {
      const [i, j] = [Math.floor(node / (degree + 1)), node % (degree + 1)]
      return (ring * degree + i) * circle + ((sector * degree + j) % circle)
    })
    const [radius, angle] = [1 + (0.4 * ring) / rings, (2 * Math.PI * (sector + 0.5)) / around]
    return { unknowns, x: radius * Math.cos(angle), y: radius * Math.sin(angle) }
  })
  const patches = [patchMatrix(degree, shift, 0), patchMatrix(degree, shift, 0.1)]
  const problem = { size: nodes + modes, elements, matrixOf: (e: number) => patches[Number(lossy(e))] }
  if (!modes) return problem

  const n = circle + modes
  const matrix = realMatrix(n, n)
  for (let m = 0; m < modes; m++) {
    for (let j = 0; j < circle; j++) {
      const phase = (2 * Math.PI * Math.ceil(m / 2) * j) / circle
      const value = (m % 2 ? Math.sin(phase) : Math.cos(phase)) / Math.sqrt(circle)
      matrix.re[j * n + circle + m] = matrix.re[(circle + m) * n + j] = value
    }
  }
  const unknowns = Int32Array.from({ length: n }, (_, i) => nodes - circle + i)
  const values = { re: new Float64Array(modes).map((_, m) => -1 / (1 + m)), im: new Float64Array(modes).fill(-1) }
  return { ...problem, border: { unknowns, matrix, diagonal: { unknowns: unknowns.slice(circle), values } } }
}

/** A x, element by element. */
export function applyProblem({ size, elements, matrixOf, border }: ElementProblem, x: Matrix) {
  const r = x.columns
  const sum = complexMatrix(size, r)
  const add = (unknowns: Int32Array, matrix: Matrix) => {
    const global = (at: number) => unknowns[Math.floor(at / r)] * r + (at % r)
    const pick = (plane: Float64Array) => new Float64Array(unknowns.length * r).map((_, at) => plane[global(at)])
    const product = naiveProduct(matrix, { rows: unknowns.length, columns: r, re: pick(x.re), im: x.im && pick(x.im) })
    product.re.forEach((value, at) => (sum.re[global(at)] += value))
    product.im.forEach((value, at) => (sum.im[global(at)] += value))
  }
  elements.forEach(({ unknowns }, e) => add(unknowns, matrixOf(e)))
  if (border) add(border.unknowns, border.matrix)
  const diagonal = border?.diagonal
  diagonal?.unknowns.forEach((unknown, i) => {
    const { re, im } = diagonal.values
    add(Int32Array.of(unknown), { rows: 1, columns: 1, re: re.slice(i, i + 1), im: im.slice(i, i + 1) })
  })
  return sum
}
