import { app } from 'electron'

/** Writes files one at a time, so that old content cannot replace newer, and delays quitting until done. */
export class WriteQueue {
  private last: Promise<unknown> = Promise.resolve()
  private pending = 0

  constructor() {
    app.on('will-quit', (event) => {
      if (this.pending === 0) return
      event.preventDefault()
      // Electron ignores app.quit() until it has finished cancelling this quit, so the new call is deferred.
      void this.last.then(() => setImmediate(() => app.quit()))
    })
  }

  add<Value>(task: () => Promise<Value>): Promise<Value> {
    this.pending++
    const done = this.last.then(task).finally(() => this.pending--)
    this.last = done.catch(() => undefined)
    return done
  }
}
