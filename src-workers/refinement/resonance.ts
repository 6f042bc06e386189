import { scatteringCrossSection } from '@workers/fields/far-field'
import type { Observables } from '@workers/problem/prepared-problem'
import type { ScatteredField } from '@workers/waves/scattered-field'
import type { ErrorTerm } from './error-terms'
import { ROUND_OFF } from './estimate'

// A resonance of half-width γ, at a distance Δ from the scene's wavenumber, adds about γ/(Δ + iγ) of one mode to the far
// field. Every approximation moves it a little. If that is more than γ, passes can agree and all miss it. A test load
// excites the mode directly, and its answer, the gain, goes as 1/|Δ + iγ| however small γ is.

/** Two passes' gains differ by more than this factor if their errors decide the detuning and shrink by a fifth or more. */
const DETUNED = 1.25
/** A test load is about 2 at its peak, so an answer below this is no sign of a resonance. */
const LEAST_RINGING = 4
/** Truncated series and iterations disturb a trapped mode by at most this share of the accuracy that they aim at. */
const DISTURBANCE = 1 / 30

const CAUSES = {
  detuned: 'a sharp resonance lies too close to this frequency to be told from it',
  truncation: 'a sharp resonance magnifies what the boundary and the coupling leave out',
  roundOff: 'a sharp resonance magnifies round-off',
}

export const isResonant = (cause: string | undefined): boolean => Object.values(CAUSES).some((own) => own === cause)

/** About how far a small change in the equations is magnified in the answer. It is of the order of Q on a resonance. */
export function gainOf(field: ScatteredField): number {
  return Math.max(1, ...(field.ringing ?? [])) * Math.max(1, field.reverberation?.() ?? 1)
}

/** What a pass's series and iterations are tightened by, after a gain was seen. Powers of ten keep factors reusable. */
export const tighteningFor = (gain: number): number => 10 ** Math.max(0, Math.round(Math.log10(gain * DISTURBANCE)))

export const magnifiedRoundOff = (gain: number): ErrorTerm => ({
  error: ROUND_OFF * (gain - 1),
  cause: CAUSES.roundOff,
})

/**
 * A mode that two passes both leave out of a series does not show in their difference. An iteration's residual is
 * magnified only by the root of the gain, since the mode's way out to the far field is as weak as that.
 */
export function magnifiedTruncation(gain: number, accuracy: number, residual: number): ErrorTerm {
  return { error: DISTURBANCE * accuracy * (gain - 1) + residual * (Math.sqrt(gain) - 1), cause: CAUSES.truncation }
}

const differ = (now: number, then: number): boolean =>
  Math.max(now, then) > Math.max(LEAST_RINGING, DETUNED * Math.min(now, then))

/**
 * Whether two passes have yet to settle how far a resonance is from the scene's frequency. The coupling of `previous`
 * is tested only if the gain could magnify an error of `unseen` to order one.
 */
export function isDetuned(field: ScatteredField, previous: ScatteredField, unseen: number): boolean {
  if (field.ringing?.some((now, i) => differ(now, previous.ringing?.[i] ?? now))) return true
  if (!field.reverberation || !previous.reverberation || gainOf(field) * unseen < 1) return false
  return differ(field.reverberation(), previous.reverberation())
}

/** On resonance one mode would scatter a cross section of up to 4/k, which neither pass may show. */
export function detuningError(field: ScatteredField, farField: Observables, wavenumber: number): ErrorTerm {
  const error = field.scattering ? 1 : Math.min(1, 2 * Math.sqrt(4 / (wavenumber * scatteringCrossSection(farField))))
  return { error, cause: CAUSES.detuned }
}
