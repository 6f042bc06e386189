import { GALLERY } from '@shared/geometry/gallery'
import { parameterOfAxis } from './document-axes'
import { PRESET } from './presets'

const UNITS: [RegExp, string][] = [
  [/frequency$/, 'Hz'],
  [/wavenumber$/, 'rad/m'],
  [/soundSpeed$/, 'm/s'],
  [/^wave\.period$/, 's'],
  [/temperature$/, 'degC'],
  [/humidity$/, '%'],
  [/\.pressure$/, 'Pa'],
  [/\.density$/, 'kg/m^3'],
  [/flowResistivity$/, 'Pa s/m^2'],
  [/velocity$/, 'm/s'],
  [/(thickness|Length)$/, 'm'],
  [/(direction|rotation|phase|along)$/, 'deg'],
  [/\.(surface|ground)\.|amplitude$|\.(rays|rings)$|\.corners\[/, '1'],
]

function unitOf(parameter: string): string {
  const key = PRESET.exec(parameter)?.[2]
  if (!key) return UNITS.find(([pattern]) => pattern.test(parameter))?.[1] ?? 'm'
  const known = Object.values(GALLERY).flatMap(({ parameters }) => parameters.filter((other) => other.key === key))
  return key === 'size' ? 'm' : known.at(0)?.quantity === 'angle' ? 'deg' : '1'
}

/** "obstacles[1].gap (m)". A document's parameter has no known unit. */
export const axisHeading = (parameter: string): string =>
  parameterOfAxis(parameter) ? parameter : `${parameter} (${unitOf(parameter)})`
