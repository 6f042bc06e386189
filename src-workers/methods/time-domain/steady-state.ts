import { weightedProduct } from './wave-equation'

/** A period's amplitudes, and their change from the period before. */
interface Reading {
  value: Float64Array
  change: Float64Array
}

const KEPT = 24
/** A reading that adds less than this share of itself to the others is left out. */
const DEPENDENT = 1e-9

/**
 * The limit of the amplitudes, period after period. What still rings is a sum of geometric sequences, so the mix of
 * readings whose change is least cancels it (reduced rank extrapolation). A resonator need not be waited for.
 */
export class SteadyState {
  private readonly readings: Reading[] = []
  private last?: Float64Array
  private periods = 0
  private lastKept = 0

  constructor(private readonly weights: Float64Array) {}

  add(value: Float64Array): void {
    const { last, readings } = this
    this.last = value
    // Readings are thinned as they go on, so that those kept always span about half of the run.
    if (!last || ++this.periods - this.lastKept < this.periods / (1.5 * KEPT)) return
    this.lastKept = this.periods
    readings.unshift({ value, change: value.map((now, i) => now - last[i]) })
    readings.length = Math.min(readings.length, KEPT)
  }

  /** The best mix, and the change that it would still undergo in a period. It needs two periods. */
  limit(): Reading {
    const [newest, ...earlier] = this.readings
    const best = copyOf(newest)
    const basis: Reading[] = []
    for (const reading of earlier) {
      const direction = subtract(copyOf(reading), newest, 1)
      const before = this.sizeOf(direction.change)
      for (const unit of basis) this.removeShare(direction, unit)
      const size = this.sizeOf(direction.change)
      if (!(size > DEPENDENT * before)) continue
      for (const part of [direction.value, direction.change]) for (let i = 0; i < part.length; i++) part[i] /= size
      basis.push(direction)
      this.removeShare(best, direction)
    }
    return best
  }

  sizeOf(values: Float64Array): number {
    return Math.sqrt(weightedProduct(this.weights, values, values))
  }

  private removeShare(reading: Reading, unit: Reading): void {
    subtract(reading, unit, weightedProduct(this.weights, reading.change, unit.change))
  }
}

const copyOf = ({ value, change }: Reading): Reading => ({ value: value.slice(), change: change.slice() })

function subtract(reading: Reading, other: Reading, factor: number): Reading {
  const { value, change } = reading
  for (let i = 0; i < value.length; i++) {
    value[i] -= factor * other.value[i]
    change[i] -= factor * other.change[i]
  }
  return reading
}
