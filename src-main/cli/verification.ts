import type { SolveResult, VerifiedResult } from '@shared/results/result'
import type { SolutionApi } from '@shared/solver-api'
import { comparison } from './summary'

/** The result with a second method's verdict, and a warning if that could not be had or disagrees. */
export function withVerification(
  result: SolveResult,
  outcome: Awaited<ReturnType<SolutionApi['verify']>>,
): VerifiedResult {
  const withWarning = (warning: string): SolveResult => ({ ...result, warnings: [...result.warnings, warning] })
  if ('issues' in outcome) {
    return { ...withWarning(`The result was not verified: ${outcome.issues[0].message}.`), verification: null }
  }
  const { verification } = outcome
  return { ...(verification.agrees ? result : withWarning(comparison(verification))), verification }
}
