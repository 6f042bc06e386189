/** Keeps the most recently used values whose weights fit a budget, and beyond it those still in use. */
export class Cache<Value> {
  /** The least recently used first, each with the round of its last use. */
  private readonly entries = new Map<string, { value: Value; round: number }>()
  private round = 0
  private weight = 0

  constructor(
    private readonly budget: number,
    private readonly weigh: (value: Value) => number,
    /** A value that goes unused for more rounds than this is dropped, though there is room. */
    private readonly keptRounds = Infinity,
  ) {}

  /** Begins a round, in which nothing is in use yet. */
  releaseAll(): void {
    this.round++
    this.dropWhile((round) => this.round - round > this.keptRounds)
  }

  get(key: string): Value | undefined {
    const entry = this.entries.get(key)
    if (!entry) return undefined
    entry.round = this.round
    this.entries.delete(key)
    this.entries.set(key, entry)
    return entry.value
  }

  /** The value that is held, or else a new one. */
  obtain(key: string, make: () => Value): Value {
    return this.get(key) ?? this.add(key, make())
  }

  /** For a key that is not held. */
  add(key: string, value: Value): Value {
    this.entries.set(key, { value, round: this.round })
    this.weight += this.weigh(value)
    this.dropWhile((round) => this.weight > this.budget && round < this.round)
    return value
  }

  private dropWhile(isSpare: (round: number) => boolean): void {
    for (const [key, { value, round }] of this.entries) {
      if (!isSpare(round)) return
      this.entries.delete(key)
      this.weight -= this.weigh(value)
    }
  }
}
