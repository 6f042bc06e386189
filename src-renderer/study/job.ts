import { proxy } from 'comlink'
import type { Scene } from '../../src-shared/scene/schema'
import type { Study, StudyProgress, StudyResult } from '../../src-shared/study/study'
import { asSentence } from '../scene/problems'
import { connectToWorker } from '../solver/connect'
import { describeFailure } from '../solver/failure'

/** Neither is set if it was cancelled. */
export interface StudyEnd {
  result?: StudyResult
  failure?: string
}

export interface StudyListener {
  onRow(progress: StudyProgress): void
  onEnd(end: StudyEnd): void
}

/** Runs a study in a worker of its own, and gives the way to cancel it. */
export function startStudy(scene: Scene, study: Study, listener: StudyListener): () => void {
  let ended = false

  function receive(progress: StudyProgress): void {
    if (!ended) listener.onRow(progress)
  }

  function end(how: StudyEnd): void {
    if (ended) return
    ended = true
    connection.terminate()
    listener.onEnd(how)
  }

  const fail = (error: unknown): void => end({ failure: describeFailure(error, 'The rows so far are kept.') })
  const connection = connectToWorker(fail)
  connection.api
    .study(scene, study, proxy(receive))
    .then(
      (outcome) => end('problems' in outcome ? { failure: asSentence(outcome.problems[0].message) } : outcome),
      fail,
    )
  return () => end({})
}
