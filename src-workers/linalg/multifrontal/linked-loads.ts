import { kernels } from '@workers/linalg/kernels/instance'
import {
  allocate,
  allocateZeros,
  doubles,
  pushDoubles,
  pushIntegers,
  release,
  withScratch,
} from '@workers/linalg/kernels/scratch'
import type { Matrix } from '@workers/linalg/matrix'
import { complexVector, type ComplexVector } from '@workers/math/complex'

/** Each link adds a factor times one entry of the data to one unknown's load, unless that unknown is −1. */
export interface Links {
  unknowns: Int32Array
  entries: Int32Array
  factors: Float64Array
  isImaginary?: boolean
}

/** Loads on a few unknowns, as a sparse map of some data, which have a row for each entry and a column for each load. */
export interface LinkedLoads {
  links: Links[]
  data: Matrix
}

/** Adds `width` columns of the loads, from `first` on, to rows in scratch memory of real parts and then imaginary parts. */
export function addLinkedLoads({ links, data }: LinkedLoads, first: number, width: number, to: number): void {
  const staged = allocate(2 * width * data.rows)
  const memory = doubles()
  for (let row = 0, at = staged / 8; row < data.rows; row++, at += 2 * width) {
    for (let c = 0, from = row * data.columns + first; c < width; c++, from++) {
      memory[at + c] = data.re[from]
      memory[at + width + c] = data.im ? data.im[from] : 0
    }
  }
  for (const { unknowns, entries, factors, isImaginary = false } of links) {
    const lists = [pushIntegers(unknowns), pushIntegers(entries), pushDoubles(factors)]
    kernels().addLinks(factors.length, ...lists, Number(isImaginary), width, staged, to)
  }
  release(staged)
}

/** One column of loads, in full. */
export function loadVector(links: Links[], { re, im }: ComplexVector, size: number): ComplexVector {
  const loads = complexVector(size)
  withScratch(() => {
    const { at } = allocateZeros(2 * size, false)
    addLinkedLoads({ links, data: { rows: re.length, columns: 1, re, im } }, 0, 1, at)
    const plane = allocate(size)
    for (const [offset, part] of [loads.re, loads.im].entries()) {
      kernels().copyRows(size, 1, at + 8 * offset, 16, plane, 8)
      part.set(doubles().subarray(plane / 8, plane / 8 + size))
    }
  })
  return loads
}
