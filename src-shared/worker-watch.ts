import type { Endpoint } from 'comlink'

/**
 * A web worker's side of `watchWorker`, for Comlink's `expose`. A worker that is killed raises no event, so it holds a
 * lock for as long as it lives. Calls wait for that lock, since numerics never yield.
 */
export function watchedEndpoint(): Endpoint {
  const held = new Promise<void>((resolve) => {
    // Without locks, as where a browser forbids storage, only a silent death goes unnoticed.
    if (!navigator.locks) return resolve()
    const lifeline = crypto.randomUUID()
    function hold(): Promise<never> {
      postMessage({ lifeline })
      resolve()
      return new Promise(() => {})
    }
    navigator.locks.request(lifeline, hold).catch(() => resolve())
  })
  addEventListener('messageerror', () => reportError(new Error('Its task did not fit in memory.')))
  const calls = new EventTarget()
  addEventListener('message', ({ data }) => {
    void held.then(() => calls.dispatchEvent(new MessageEvent('message', { data })))
  })
  return {
    postMessage: (message, transfer) => postMessage(message, { transfer }),
    addEventListener: (type, listener) => calls.addEventListener(type, listener),
    removeEventListener: (type, listener) => calls.removeEventListener(type, listener),
  }
}

/**
 * Comlink leaves the calls to a dead worker pending for ever, so this reports the death, once, and ends the worker.
 * Gives the way to end it unreported. `title` is the subject of a sentence, such as 'The solver'.
 */
export function watchWorker(worker: Worker, title: string, onDeath: (error: Error) => void): () => void {
  const watching = new AbortController()
  const { signal } = watching

  function end(): void {
    watching.abort()
    worker.terminate()
  }

  function die(message: string): void {
    if (signal.aborted) return
    end()
    onDeath(new Error(message))
  }

  function onError(event: ErrorEvent): void {
    // Stop the error from being raised again in the parent, where a helper's would end the solver too.
    event.preventDefault()
    // A script that fails to load gives a bare event.
    die(event.message?.replace(/^Uncaught (\w*Error: )?/, '') || `${title} could not be started.`)
  }

  function onMessage({ data }: MessageEvent<{ lifeline?: string }>): void {
    if (!data.lifeline) return
    navigator.locks.request(data.lifeline, { signal }, () => die(`${title} stopped unexpectedly.`)).catch(() => {})
  }

  // Comlink holds the worker for as long as its proxy lives, so a listener left on it would keep both for ever.
  worker.addEventListener('error', onError, { signal })
  worker.addEventListener('message', onMessage, { signal })
  worker.addEventListener('messageerror', () => die('Its answer did not fit in memory.'), { signal })
  return end
}
