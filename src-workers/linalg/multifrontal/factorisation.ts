import type { LuFactors } from '@workers/linalg/dense'

/** Plain data, so that one worker can make it and another use it. */
export interface Factorisation {
  size: number
  /** If not, each front's rows of D and U are followed by those of D and Lᵀ. */
  isSymmetric: boolean
  /** One record for each front, in the order of elimination: see `frontAt`. */
  fronts: Int32Array
  /** The unknowns of all fronts, end to end. */
  unknowns: Int32Array
  /** The rows of D and U of all fronts. Delayed pivots make their total unknown beforehand, hence several arrays. */
  pages: Float64Array[]
  /** What no front eliminated: the `borderSize` unknowns of the border's diagonal, then any delayed to the end. */
  last: { unknowns: Int32Array; factors: LuFactors }
  borderSize: number
}

export type Fronts = Pick<Factorisation, 'fronts' | 'unknowns' | 'pages'>

export interface Front {
  size: number
  /** How many of its unknowns, the first ones, it eliminates. */
  eliminated: number
  /** 1 if it is real, 2 if complex. */
  planes: number
  firstUnknown: number
  page: number
  firstValue: number
}

const RECORD = 6

export const frontCount = ({ fronts }: Fronts): number => fronts.length / RECORD

export const recordOf = (front: Front): number[] => [
  front.size,
  front.eliminated,
  front.planes,
  front.firstUnknown,
  front.page,
  front.firstValue,
]

export function frontAt({ fronts }: Fronts, index: number): Front {
  const at = RECORD * index
  return {
    size: fronts[at],
    eliminated: fronts[at + 1],
    planes: fronts[at + 2],
    firstUnknown: fronts[at + 3],
    page: fronts[at + 4],
    firstValue: fronts[at + 5],
  }
}

/** The entries in the first `rows` rows of an upper triangle. */
export const trapezoid = (size: number, rows: number): number => (rows * (2 * size - rows + 1)) / 2

/** The buffers to name when posting a factorisation to another thread without copying it. */
export function transferables({ fronts, unknowns, pages, last }: Factorisation): ArrayBuffer[] {
  const { lu, pivots } = last.factors
  return [fronts, unknowns, ...pages, last.unknowns, pivots, lu.re, lu.im]
    .map((array) => array?.buffer)
    .filter((buffer) => buffer instanceof ArrayBuffer)
}

export const bytesOf = (factorisation: Factorisation): number =>
  transferables(factorisation).reduce((sum, buffer) => sum + buffer.byteLength, 0)
