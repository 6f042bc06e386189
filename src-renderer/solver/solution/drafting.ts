import { shallowRef, watch, type ShallowRef } from 'vue'
import type { Scene } from '@shared/document/schema'
import type { FieldWindow } from '@shared/solver-api'
import { Drafter, type Draft } from '@renderer/solver/drafter'
import { describeFailure } from '@renderer/solver/failure'
import type { SolverClient } from '@renderer/solver/solver-client'
import { useSceneStore } from '@renderer/scene/scene-store'
import type { Results } from './results'
import type { Status } from './status'

export interface Drafting {
  /** A coarse answer from a drag, until the real one comes. It never becomes a solution, so nothing can export it. */
  draft: ShallowRef<Draft | null>
  /** Says where to sample a draft's field, while the frequency is dragged along a spectrum. */
  mapDraftsOn(windowOf: (scene: Scene) => FieldWindow | undefined): void
  /** To be called after every change in a drag. */
  follow(): void
  stop(): void
}

export function useDrafting(client: SolverClient, status: Status, { solution, wavesStale }: Results): Drafting {
  const scenes = useSceneStore()
  const { activity, issues, failure, solving } = status
  const draft = shallowRef<Draft | null>(null)
  let windowOf: ((scene: Scene) => FieldWindow | undefined) | undefined
  const drafter = new Drafter(client, {
    latest: () => scenes.scene,
    mapOf(scene) {
      const window = client.spectrum && windowOf?.(scene)
      return window && client.ask(scene, (solved) => solved.fieldMap(window))
    },
    onDraft(latest) {
      draft.value = latest
      issues.value = []
    },
    onIssues(found) {
      draft.value = null
      issues.value = found
    },
    onFailure(error) {
      draft.value = null
      failure.value = describeFailure(error)
    },
  })

  function follow(): void {
    if (activity.value !== 'drafting') {
      drafter.stop()
      status.begin('drafting')
      failure.value = null
    }
    if (solution.value && !wavesStale.value && !draft.value) return
    // After a failure, drafts stop until the drag ends, since each would start a new worker.
    if (failure.value === null) drafter.follow()
  }

  watch(solving, () => {
    if (!solving.value) draft.value = null
  })

  return { draft, mapDraftsOn: (given) => (windowOf = given), follow, stop: () => drafter.stop() }
}
