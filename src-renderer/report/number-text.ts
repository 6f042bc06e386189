import type { Measures } from '../../src-shared/formats/measures'
import type { Pair } from '../../src-shared/scene/schema'
import { formatLevel, levelOf } from '../solver/readings'
import { formatScientific } from '../units/format'

/** A result or a pin. */
interface Estimated {
  crossSection: { scattering: number }
  errorEstimate?: number | null
}

export const errorText = (error: number | null | undefined): string =>
  typeof error === 'number' ? formatScientific(error) : 'Not estimated'

/** With the digits that it has on the screen. */
export function levelText(f: Pair | undefined, { crossSection, errorEstimate }: Estimated, measures: Measures): string {
  return f ? formatLevel(levelOf(f, crossSection.scattering, errorEstimate ?? null, measures)) : '–'
}
