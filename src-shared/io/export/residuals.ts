import type { SolveResult } from '@shared/results/result'
import type { Scene } from '@shared/document/schema'
import { csvOf } from './csv'
import { COUPLING_NAMES } from '@shared/text/method-names'

export interface Coupled {
  scene: Scene
  result: SolveResult
}

/** Below this a residual wanders with round-off, which is no divergence. */
const ROUND_OFF = 1e-11

/** Why there is no history to show, if there is none. */
export function residualsAbsence({ scene, result }: Coupled): string | null {
  if (!scene.solver?.coupling) return 'The scene names no coupling.'
  if (result.method !== 'finite-difference') return 'The method that ran does not use the coupling.'
  return result.residualHistory?.length ? null : 'No iteration was needed to couple the obstacles.'
}

/** How the iteration went, in a sentence or two. A sweep that converges stops on its least residual. */
export function couplingSummary(coupled: Coupled): { diverged: boolean; text: string } | null {
  if (residualsAbsence(coupled)) return null
  const coupling = coupled.scene.solver?.coupling ?? 'gmres'
  const history = coupled.result.residualHistory ?? []
  const last = history[history.length - 1]
  const least = history.reduce((a, b) => (b < a ? b : a), 1)
  const diverged = coupling !== 'gmres' && least > ROUND_OFF && !(last <= least)
  const { label } = COUPLING_NAMES[coupling]
  const outcome = `${last.toExponential(1).replace('e+', 'e')} after ${history.length} iteration${history.length === 1 ? '' : 's'}`
  const text = diverged
    ? `${label} diverged: its residual is ${outcome}. The result is not a solution; use GMRES.`
    : `${label} brought the residual to ${outcome}.`
  return { diverged, text }
}

export function residualsCsv({ residualHistory = [] }: SolveResult): string {
  return csvOf([
    { heading: 'iteration', values: residualHistory.map((_, i) => i + 1) },
    { heading: 'relative residual (1)', values: residualHistory },
  ])
}
