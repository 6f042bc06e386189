import { CircleAlert, CircleCheck, History, Info, LoaderCircle, PencilLine, TriangleAlert } from '@lucide/vue'
import type { Component } from 'vue'
import { describeProgress } from '@shared/text/progress'
import { verdictOn } from '@shared/results/verdict'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'

export interface Status {
  tone: 'neutral' | 'working' | 'good' | 'caution' | 'danger'
  icon: Component
  headline: string
  detail?: string
}

/** The one thing that the user most needs to know about the results. */
export function solveStatus(): Status {
  const { activity, current, failure, issues, progress, stale, wavesStale } = useSolutionStore()
  if (useSceneStore().scene.obstacles.length === 0) {
    return {
      tone: 'neutral',
      icon: Info,
      headline: 'Nothing to solve yet',
      detail: 'Draw an obstacle, or pick a job under File ▸ New scene.',
    }
  }
  if (issues.length > 0) return { tone: 'danger', icon: CircleAlert, headline: 'The scene cannot be solved' }
  if (failure !== null) {
    const headline = current ? 'The solver failed; the last result stands' : 'The solver failed'
    return { tone: 'danger', icon: CircleAlert, headline, detail: failure }
  }
  if (activity === 'drafting') {
    const detail = stale && !wavesStale ? 'Let go to read the probes.' : 'A coarse far field. Let go to refine it.'
    return { tone: 'neutral', icon: PencilLine, headline: 'Draft', detail }
  }
  if (activity === 'solving') {
    return { tone: 'working', icon: LoaderCircle, headline: 'Solving', detail: describeProgress(progress) }
  }
  if (current) {
    const verdict = verdictOn(current.result, current.reference)
    const fellBack =
      current.result.method === 'boundary-integral' && current.scene.solver?.method !== 'boundary-integral'
    const detail = fellBack ? `No grid would do, so boundary integrals were used. ${verdict.detail}` : verdict.detail
    return { ...verdict, detail, icon: verdict.tone === 'good' ? CircleCheck : TriangleAlert }
  }
  return {
    tone: 'caution',
    icon: History,
    headline: activity === 'cancelled' ? 'Cancelled' : stale ? 'Out of date' : 'Not solved',
    detail: stale ? 'The results below are for an earlier scene.' : 'Press Solve when you are ready.',
  }
}
