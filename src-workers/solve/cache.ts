/** Keeps the most recently used values whose weights fit a budget. */
export class Cache<Value> {
  private readonly entries = new Map<string, Value>()
  private weight = 0

  constructor(
    private readonly budget: number,
    private readonly weigh: (value: Value) => number,
  ) {}

  get(key: string): Value | undefined {
    const value = this.entries.get(key)
    if (value === undefined) return undefined
    this.entries.delete(key)
    this.entries.set(key, value)
    return value
  }

  /** For a key that is not held. */
  add(key: string, value: Value): Value {
    this.entries.set(key, value)
    this.weight += this.weigh(value)
    for (const [oldest, dropped] of this.entries) {
      if (this.weight <= this.budget) break
      this.entries.delete(oldest)
      this.weight -= this.weigh(dropped)
    }
    return value
  }
}
