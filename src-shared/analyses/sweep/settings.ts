import { rangeValues, type Range } from '@shared/analyses/range'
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
const rank = ({ parameter }: SweepAxis): number => (parameter === 'direction' ? 2 : isSpectral(parameter) ? 1 : 0)

/** Throws InputError, with paths inside the settings. `checkSweep` checks the sweep against a scene. */
export function sweepFrom(settings: SweepSettings): Sweep {
  const axes: SweepAxis[] = []
  function add(path: FieldPath, parameter: string, range: Range): void {
    if (pointCount({ axes }) > LIMITS.sweepPoints) {
      throw inputError(`the sweep has more points than the limit of ${LIMITS.sweepPoints}`)
    }
    const values = within(path, () => rangeValues(range))
    if (isSpectral(parameter) && values.some((value) => value <= 0)) {
      throw inputError(`the ${parameter} must be above zero throughout the sweep`)
    }
    axes.push({ parameter, values })
  }
  for (const [path, range] of Object.entries(settings.vary ?? {}))
    add(['vary', path], AXIS_NAMES.get(path) ?? path, range)
  for (const name of AXIS_NAMES.values()) if (settings[name] !== undefined) add([name], name, settings[name])
  return { axes: axes.sort((a, b) => rank(a) - rank(b)), ...(settings.angles && { angles: settings.angles }) }
}
