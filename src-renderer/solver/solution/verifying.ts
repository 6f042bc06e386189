import { computed, type ComputedRef } from 'vue'
import { whyNot } from '@shared/model/capabilities'
import type { VerifyOutcome } from '@shared/solver-api'
import { describeFailure } from '@renderer/solver/failure'
import { Interrupted, reporting, type SolverClient } from '@renderer/solver/solver-client'
import type { Results, Solution } from './results'
import type { Status } from './status'

export interface Verifying {
  verifiable: ComputedRef<boolean>
  /** Gives the current solution its reference, or the reason that it has none. */
  verify(): Promise<void>
}

/** The series and the exact field are cheap enough to run unasked. */
export function isCheapToVerify({ scene, result }: Solution): boolean {
  return !whyNot('exact', scene) || (!whyNot('multipole', scene) && result.method !== 'multipole')
}

export function useVerifying(ask: SolverClient['ask'], status: Status, { solution, current }: Results): Verifying {
  const verifiable = computed(
    () => current.value?.reference === null && !whyNot('verify', current.value.scene) && !status.busy.value,
  )

  async function verify(): Promise<void> {
    if (!current.value || whyNot('verify', current.value.scene)) return
    const checked: Solution = { ...current.value, unverifiable: undefined }
    const turn = status.begin('verifying')
    try {
      const outcome = await reporting(turn.onProgress, (report) =>
        ask<VerifyOutcome>(checked.scene, (solved) => solved.verify(report)),
      )
      solution.value =
        'issues' in outcome
          ? { ...checked, unverifiable: outcome.issues[0].message }
          : { ...checked, reference: outcome.verification }
    } catch (error) {
      if (!(error instanceof Interrupted)) solution.value = { ...checked, unverifiable: describeFailure(error) }
    }
    turn.end()
  }

  return { verifiable, verify }
}
