import { wavenumberOf, withFrequency } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import type { Issue } from '@shared/input-error'
import type { ResonanceSearch } from './resonances'
import { RESONANCE_LIMITS } from './schema'

/** Null for frequencies in a scene that gives no speed. */
export function searchedWavenumbers(
  { wave }: Scene,
  { frequency, wavenumber }: ResonanceSearch,
): [number, number] | null {
  const waves = frequency?.flatMap((hertz) => withFrequency(wave, hertz) ?? [])
  const ends = wavenumber ?? waves?.map(wavenumberOf) ?? []
  return ends.length === 2 ? [Math.min(...ends), Math.max(...ends)] : null
}

/** With paths inside the search. */
export function resonanceIssues(scene: Scene, search: ResonanceSearch): Issue[] {
  const { frequency, wavenumber, leastQ, phases } = search
  const unless = (isMet: boolean, message: string, ...path: string[]): Issue[] => (isMet ? [] : [{ path, message }])
  const ends = frequency ?? wavenumber
  if (!ends || (frequency && wavenumber))
    return unless(false, 'give the range to search as frequencies or as wavenumbers, and not both')
  const field = frequency ? 'frequency' : 'wavenumber'
  const isWithin = (value: number | undefined, [least, most]: readonly number[]): boolean =>
    value === undefined || (value >= least && value <= most)
  return [
    ...unless(scene.obstacles.length > 0, 'there is no obstacle to resonate'),
    ...unless(
      ends.every((end) => end > 0 && end < Infinity) && ends[0] !== ends[1],
      'the ends of the range must differ, and be above zero',
      field,
    ),
    ...unless(
      searchedWavenumbers(scene, search) !== null,
      'the scene gives no sound speed; add one, or search by wavenumber',
      field,
    ),
    ...unless(
      isWithin(leastQ, RESONANCE_LIMITS.leastQ),
      `the least Q must be from ${RESONANCE_LIMITS.leastQ.join(' to ')}`,
      'leastQ',
    ),
    ...unless(
      isWithin(phases, RESONANCE_LIMITS.phases) && Number.isInteger(phases ?? 0),
      `the phases must be a whole number from ${RESONANCE_LIMITS.phases.join(' to ')}`,
      'phases',
    ),
    ...unless(
      phases === undefined || scene.surroundings?.type === 'periodic',
      'only a periodic row has a band diagram',
      'phases',
    ),
  ]
}
