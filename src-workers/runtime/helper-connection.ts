import { wrap, type Endpoint, type Remote } from 'comlink'

export interface HelperThread {
  endpoint: Endpoint
  onFailure(listener: (error: Error) => void): void
  terminate(): void
}

/** One thread of a pool. Comlink would leave the calls to a dead one pending for ever. */
export class HelperConnection<Api> {
  isReady = false
  isDead = false
  private readonly remote: Remote<Api>
  // Racing each call against a promise of death would keep every answer for as long as the thread lives.
  private readonly pending = new Set<(answer: null) => void>()

  constructor(private readonly thread: HelperThread) {
    this.remote = wrap<Api>(thread.endpoint)
    thread.onFailure(() => this.end())
  }

  /** Gives null if the thread throws or dies. */
  ask<Answer>(question: (remote: Remote<Api>) => Promise<Answer>): Promise<Answer | null> {
    if (this.isDead) return Promise.resolve(null)
    return new Promise((resolve) => {
      this.pending.add(resolve)
      void question(this.remote)
        .then(resolve, () => resolve(null))
        .finally(() => this.pending.delete(resolve))
    })
  }

  end(): void {
    if (this.isDead) return
    this.isDead = true
    this.isReady = false
    this.thread.terminate()
    for (const resolve of this.pending) resolve(null)
    this.pending.clear()
  }
}
