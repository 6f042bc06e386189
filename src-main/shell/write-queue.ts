import { app } from 'electron'

/** Changes files one at a time, so that a slow write cannot overtake a later one, and puts off quitting until done. */
export class WriteQueue {
  private last: Promise<unknown> = Promise.resolve()
  private pending = 0

  constructor() {
    app.on('will-quit', (event) => {
      if (this.pending === 0) return
      event.preventDefault()
      // Electron takes no notice of a quit until it has called off this one.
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
