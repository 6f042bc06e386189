import { frontAt, frontCount, recordOf, type Fronts } from './factorisation'

/** In doubles. Pages grow with the total, so that they are few and at most a fifth of the whole is spare. */
const SMALLEST_PAGE = 2 ** 15
const LARGEST_PAGE = 2 ** 24

/** Collects the fronts' factors as they are made. */
export class FactorStore {
  private readonly records: number[] = []
  private readonly lists: Int32Array[] = []
  private readonly pages: Float64Array[] = []
  private unknownCount = 0
  private valueCount = 0
  /** The page being filled, and how much of it is. */
  private page = -1
  private used = 0

  /** `spare` are the pages of a factorisation that is no longer needed. They are written over in their order. */
  constructor(private readonly spare: Float64Array[] = []) {}

  add(unknowns: Int32Array, eliminated: number, planes: number, values: Float64Array): void {
    if (this.used + values.length > (this.page < 0 ? 0 : this.pages[this.page].length)) {
      const length = Math.min(LARGEST_PAGE, Math.max(SMALLEST_PAGE, Math.ceil(this.valueCount / 4)))
      const spare = this.spare.at(this.pages.length)
      const fits = spare && spare.length >= values.length
      this.page = this.pages.push(fits ? spare : new Float64Array(Math.max(length, values.length))) - 1
      this.used = 0
    }
    const { page } = this
    this.pages[page].set(values, this.used)
    this.records.push(
      ...recordOf({
        size: unknowns.length,
        eliminated,
        planes,
        firstUnknown: this.unknownCount,
        page,
        firstValue: this.used,
      }),
    )
    this.lists.push(unknowns)
    this.unknownCount += unknowns.length
    this.valueCount += values.length
    this.used += values.length
  }

  /** Takes over the fronts of another store, without copying their values. */
  adopt(other: Fronts): void {
    for (let index = 0; index < frontCount(other); index++) {
      const front = frontAt(other, index)
      front.firstUnknown += this.unknownCount
      front.page += this.pages.length
      this.records.push(...recordOf(front))
    }
    this.pages.push(...other.pages)
    this.lists.push(other.unknowns)
    this.unknownCount += other.unknowns.length
  }

  finish(): Fronts {
    const unknowns = new Int32Array(this.unknownCount)
    let at = 0
    for (const list of this.lists) {
      unknowns.set(list, at)
      at += list.length
    }
    return { fronts: new Int32Array(this.records), unknowns, pages: this.pages }
  }
}
