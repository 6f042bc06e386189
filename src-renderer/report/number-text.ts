import type { Measures } from '../../src-shared/formats/measures'
import type { Pair } from '../../src-shared/scene/schema'
import { formatFixed, formatScientific } from '../units/format'

export const errorText = (error: number | null | undefined): string =>
  typeof error === 'number' ? formatScientific(error) : 'Not estimated'
export const levelText = (f: Pair | undefined, { level }: Measures): string => (f ? formatFixed(level(...f), 2) : '–')
