import { openRange, RANGE_FORMS, rangeValues, type Range } from '@shared/analyses/range'
import { inputError, within, type FieldPath } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { isSpectral } from './parameters'
import type { SweepSettings } from './schema'
import { pointCount, type Sweep, type SweepAxis } from './sweep'

/** The solver's own names for these paths. Given those, it reuses grids and factorisations between points. */
const AXIS_NAMES = new Map<string, 'frequency' | 'wavenumber' | 'direction'>([
  ['wave.frequency', 'frequency'],
  ['wave.wavenumber', 'wavenumber'],
  ['source.direction', 'direction'],
])

/** Sorts the axes so that the one that is cheapest to change is last, and so changes fastest. */
const rank = ({ parameter }: { parameter: string }): number =>
  parameter === 'direction' ? 2 : isSpectral(parameter) ? 1 : 0

/** The range of each axis as it is written, with its path inside the settings, in the order of the sweep's axes. */
export function rangesOf(settings: SweepSettings): { parameter: string; range: Range; path: FieldPath }[] {
  const varied = Object.entries(settings.vary ?? {}).map(([path, range]) => ({
    parameter: AXIS_NAMES.get(path) ?? path,
    range,
    path: ['vary', path],
  }))
  const named = [...AXIS_NAMES.values()].flatMap((parameter) => {
    const range = settings[parameter]
    return range === undefined ? [] : [{ parameter, range, path: [parameter] }]
  })
  return [...varied, ...named].sort((a, b) => rank(a) - rank(b))
}

/** Throws InputError, with paths inside the settings. `checkSweep` checks the sweep against a scene. */
export function sweepFrom(settings: SweepSettings): Sweep {
  const axes: SweepAxis[] = []
  const ranges = rangesOf(settings)
  for (const { parameter, range, path } of ranges) {
    if (pointCount({ axes }) > LIMITS.sweepPoints) {
      throw inputError(`the sweep has more points than the limit of ${LIMITS.sweepPoints}`)
    }
    const ends = openRange(range)
    if (ends && (ranges.length > 1 || !isSpectral(parameter) || ends[0] === ends[1]))
      throw inputError(
        `only a sweep of the frequency alone, between two ends, chooses its own steps; write ${RANGE_FORMS}`,
        path,
      )
    const values = ends?.sort((a, b) => a - b) ?? within(path, () => rangeValues(range))
    if (isSpectral(parameter) && values.some((value) => value <= 0)) {
      throw inputError(`the ${parameter} must be above zero throughout the sweep`)
    }
    axes.push({ parameter, values })
  }
  return {
    axes,
    ...(settings.angles && { angles: settings.angles }),
    ...(ranges.some(({ range }) => openRange(range)) && { adaptive: true }),
  }
}
