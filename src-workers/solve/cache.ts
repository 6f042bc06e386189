/** Keeps the most recently used values whose weights fit a budget, and beyond it those still in use. */
export class Cache<Value> {
  private readonly entries = new Map<string, Value>()
  private readonly inUse = new Set<string>()
  private weight = 0

  constructor(
    private readonly budget: number,
    private readonly weigh: (value: Value) => number,
  ) {}

  releaseAll(): void {
    this.inUse.clear()
  }

  get(key: string): Value | undefined {
    const value = this.entries.get(key)
    if (value === undefined) return undefined
    this.inUse.add(key)
    this.entries.delete(key)
    this.entries.set(key, value)
    return value
  }

  /** For a key that is not held. */
  add(key: string, value: Value): Value {
    this.entries.set(key, value)
    this.inUse.add(key)
    this.weight += this.weigh(value)
    for (const [oldest, dropped] of this.entries) {
      if (this.weight <= this.budget || this.inUse.has(oldest)) break
      this.entries.delete(oldest)
      this.weight -= this.weigh(dropped)
    }
    return value
  }
}
