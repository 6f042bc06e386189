import { scatteringWidthDb } from './result'
import type { Scene } from '@shared/document/schema'

/** How the far field is measured and named, which depends on the geometry. */
export interface Measures {
  /** The level of one value of F, in `levelUnit`. */
  level(re: number, im: number): number
  levelName: string
  levelUnit: string
  /** The same before its logarithm is taken: `factor` times |F|². */
  linearName: string
  linearSymbol: string
  factor: number
  amplitudeUnit: string
  /** Cross sections, and the linear measure, are in metres to this power. */
  power: 1 | 2
  sectionUnit: string
  /** The scattering cross section as a formula, and the angle or solid angle that it is taken over. */
  integral: string
  allRound: number
  /** Units for the headings of files, in ASCII. */
  ascii: { level: string; amplitude: string; section: string }
}

const PLANE: Measures = {
  level: scatteringWidthDb,
  levelName: 'scattering width',
  levelUnit: 'dB re 1 m',
  linearName: 'scattering width',
  linearSymbol: '2π|F|²',
  factor: 2 * Math.PI,
  amplitudeUnit: '√m',
  power: 1,
  sectionUnit: 'm',
  integral: '∫|F|² dθ',
  allRound: 2 * Math.PI,
  ascii: { level: 'dB re 1 m', amplitude: 'm^0.5', section: 'm' },
}

const ECHO_WIDTH: Measures = { ...PLANE, levelName: 'echo width', linearName: 'echo width' }

const REVOLVED: Measures = {
  level: (re, im) => 20 * Math.log10(Math.hypot(re, im)),
  levelName: 'target strength',
  levelUnit: 'dB re 1 m²',
  linearName: 'cross section |F|²',
  linearSymbol: '|F|²',
  factor: 1,
  amplitudeUnit: 'm',
  power: 2,
  sectionUnit: 'm²',
  integral: '∫|F|² dΩ',
  allRound: 4 * Math.PI,
  ascii: { level: 'dB re 1 m^2', amplitude: 'm', section: 'm^2' },
}

/** Of a scene, a result or a sweep's result. Only a scene tells that its wave is electromagnetic. */
export function measuresOf({ geometry, wave }: Partial<Pick<Scene, 'geometry' | 'wave'>> = {}): Measures {
  if (geometry === 'axisymmetric') return REVOLVED
  return wave && 'polarisation' in wave ? ECHO_WIDTH : PLANE
}

/** What turns a level into one whose unit of length is the wavelength, in dB. */
export const perWavelength = (wavelength: number, { power }: Measures): number => -10 * power * Math.log10(wavelength)
