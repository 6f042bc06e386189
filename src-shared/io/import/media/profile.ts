import { PROFILE_QUANTITIES, type Profile, type ProfileQuantity } from '@shared/analyses/pulse/medium'
import { inputError } from '@shared/input-error'
import { quoted, unreadable } from '@shared/io/import/points/table'
import { LIMITS } from '@shared/limits'
import { listed } from '@shared/text/wording'
import { readNumberRows } from './number-rows'

type Quantity = ProfileQuantity | 'heights'

interface Column {
  quantity: Quantity
  factor: number
}

/** The words that head each column, and its units with the usual one first. Absorptions are told apart by their units. */
const COLUMNS: { quantity: Quantity; name: RegExp; units: Record<string, number> }[] = [
  { quantity: 'heights', name: /^(height|altitude|y|z)$/, units: { m: 1, km: 1e3, cm: 1e-2, mm: 1e-3 } },
  { quantity: 'soundSpeed', name: /^(c|(sound)?speed(ofsound)?)$/, units: { 'm/s': 1, 'km/s': 1e3 } },
  { quantity: 'density', name: /^(density|rho|ρ)$/, units: { 'kg/m3': 1, 'g/cm3': 1e3 } },
  { quantity: 'constantAbsorption', name: /^(constant)?(absorption|attenuation)$/, units: { 'db/km': 1, 'db/m': 1e3 } },
  {
    quantity: 'quadraticAbsorption',
    name: /^(quadratic)?(absorption|attenuation)$/,
    units: { 'db/km/hz2': 1, 'db/m/hz2': 1e3, 'db/km/khz2': 1e-6, 'db/m/khz2': 1e-3 },
  },
]
const EXAMPLES = ['height (m)', 'speed (m/s)', 'density (kg/m3)', 'absorption (dB/km)', 'absorption (dB/km/Hz2)']

function columnOf(heading: string): Column {
  const [name, unit] = heading
    .toLowerCase()
    .normalize('NFKC')
    .replace(/[\s_^#)\]]/g, '')
    .split(/[([]/)
  for (const { quantity, name: pattern, units } of COLUMNS) {
    const factor = unit === undefined ? 1 : Object.hasOwn(units, unit) && units[unit]
    if (pattern.test(name) && factor) return { quantity, factor }
  }
  throw inputError(`the heading ${quoted(heading)} is not like ${listed(EXAMPLES.map(quoted), 'or')}`)
}

/** Reads the fluid against height. Two columns without headings are the height and the speed. Throws an InputError. */
export function readProfile(bytes: Uint8Array): { profile: Profile; warnings: string[] } {
  const { headings, rows, warnings } = readNumberRows(bytes, COLUMNS.length * LIMITS.profileHeights)
  if (rows.length > LIMITS.profileHeights)
    throw inputError(`a profile has at most ${LIMITS.profileHeights} heights, not ${rows.length}`)
  const { length: width } = rows[0].values
  const named = headings.filter(Boolean)
  if (named.length !== width && !(width === 2 && named.length < 2))
    throw inputError(`each of the ${width} columns needs a heading, such as ${listed(EXAMPLES.map(quoted), 'or')}`)
  const columns = (named.length === width ? named : EXAMPLES.slice(0, 2)).map(columnOf)
  const placeOf = (wanted: Quantity): number => columns.findIndex(({ quantity }) => quantity === wanted)
  const twice = columns.findIndex(({ quantity }, i) => placeOf(quantity) < i)
  if (twice > 0) throw inputError(`${quoted(named[twice])} repeats an earlier column`)
  if (placeOf('heights') < 0 || width < 2)
    throw inputError('a profile needs a column of heights, and another beside it')

  const scaled = rows.map(({ row, values }) => ({
    row,
    values: values.map((value, i) => Number((value * columns[i].factor).toPrecision(12))),
  }))
  const heightOf = ({ values }: (typeof scaled)[number]): number => values[placeOf('heights')]
  if (heightOf(scaled[0]) > heightOf(scaled[scaled.length - 1])) scaled.reverse()
  scaled.forEach(({ row, values }, i) => {
    if (i > 0 && !(heightOf(scaled[i]) > heightOf(scaled[i - 1])))
      throw unreadable(row, 'the heights must all rise or all fall')
    columns.forEach(({ quantity }, j) => {
      const isAllowed = quantity === 'heights' || values[j] > 0 || (values[j] === 0 && quantity.endsWith('Absorption'))
      if (!isAllowed || !Number.isFinite(values[j]))
        throw unreadable(row, `no fluid has the ${named[j] ?? 'speed'} that it gives`)
    })
  })
  const profile: Profile = { heights: scaled.map(heightOf) }
  for (const quantity of PROFILE_QUANTITIES)
    if (placeOf(quantity) >= 0) profile[quantity] = scaled.map(({ values }) => values[placeOf(quantity)])
  return { profile, warnings }
}
