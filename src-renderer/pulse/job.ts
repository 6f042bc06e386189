import { proxy } from 'comlink'
import type { Pulse, PulseEvent, PulseResult } from '../../src-shared/pulse/pulse'
import type { Scene } from '../../src-shared/scene/schema'
import { asSentence } from '../scene/problems'
import { connectToWorker } from '../solver/connect'
import { describeFailure } from '../solver/failure'
import { Reel } from './reel'

/** Nothing is set if it was stopped. The frames come only with a result, so those of a run that failed are never seen. */
export interface PulseEnd {
  result?: PulseResult
  reel?: Reel
  failure?: string
}

export interface PulseListener {
  onProgress(fraction: number, activity: string): void
  onEnd(end: PulseEnd): void
}

/** Sends a pulse in a worker of its own, and gives the way to stop it. */
export function startPulse(scene: Scene, pulse: Pulse, listener: PulseListener): () => void {
  let ended = false
  let reel: Reel | undefined

  function receive(event: PulseEvent): void {
    if (ended) return
    if (event.type === 'progress') listener.onProgress(event.fraction, event.activity)
    else if (event.type === 'film') reel = new Reel(event.film)
    else reel?.add(event.frame)
  }

  function end(how: PulseEnd): void {
    if (ended) return
    ended = true
    reel = undefined
    connection.terminate()
    listener.onEnd(how)
  }

  const fail = (error: unknown): void => end({ failure: describeFailure(error, 'Your scene is unharmed.') })
  const connection = connectToWorker(fail)
  connection.api
    .pulse(scene, pulse, proxy(receive))
    .then(
      (outcome) =>
        end('problems' in outcome ? { failure: asSentence(outcome.problems[0].message) } : { ...outcome, reel }),
      fail,
    )
  return () => end({})
}
