import { DEFAULT_TOLERANCE, type Obstacle, type Pair, type Scene, type Source, type Wave } from './schema'

export const LIGHT_SPEED = 299_792_458
export const GRAVITY = 9.80665

export type WaveKind = 'sound' | 'electromagnetic' | 'water'

export const waveKindOf = (wave: Wave): WaveKind =>
  'polarisation' in wave ? 'electromagnetic' : 'period' in wave ? 'water' : 'sound'

export function wavenumberOf(wave: Wave): number {
  if ('wavenumber' in wave) return wave.wavenumber
  if ('period' in wave) return waterWavenumber((2 * Math.PI) / wave.period, wave.depth)
  return (2 * Math.PI * wave.frequency) / ('polarisation' in wave ? LIGHT_SPEED : wave.soundSpeed)
}

/** Solves ω² = gk tanh kh by Newton's method, from Eckart's approximation. */
function waterWavenumber(omega: number, depth: number): number {
  const deep = (omega * omega * depth) / GRAVITY
  let kh = deep / Math.sqrt(Math.tanh(deep))
  for (let step = 0; step < 6; step++) kh -= (kh * Math.tanh(kh) - deep) / (Math.tanh(kh) + kh / Math.cosh(kh) ** 2)
  return kh / depth
}

/** In Hz. Undefined for a wavenumber without a speed. */
export function frequencyOf(wave: Wave): number | undefined {
  if ('wavenumber' in wave) return wave.soundSpeed && (wave.wavenumber * wave.soundSpeed) / (2 * Math.PI)
  return 'period' in wave ? 1 / wave.period : wave.frequency
}

/** The phase speed, in m/s. Undefined for a wavenumber without one. */
export function speedOf(wave: Wave): number | undefined {
  if ('polarisation' in wave) return LIGHT_SPEED
  return 'period' in wave ? (2 * Math.PI) / (wave.period * wavenumberOf(wave)) : wave.soundSpeed
}

/** The same medium at another wavenumber. */
export function withWavenumber(wave: Wave, wavenumber: number): Wave {
  if ('wavenumber' in wave) return { ...wave, wavenumber }
  if ('period' in wave)
    return { ...wave, period: (2 * Math.PI) / Math.sqrt(GRAVITY * wavenumber * Math.tanh(wavenumber * wave.depth)) }
  return { ...wave, frequency: (wavenumber * ('polarisation' in wave ? LIGHT_SPEED : wave.soundSpeed)) / (2 * Math.PI) }
}

/** The same medium at another frequency. Null for a wavenumber without a speed. */
export function withFrequency(wave: Wave, frequency: number): Wave | null {
  if ('period' in wave) return { ...wave, period: 1 / frequency }
  if ('frequency' in wave) return { ...wave, frequency }
  const { soundSpeed, density, air } = wave
  return soundSpeed === undefined ? null : { frequency, soundSpeed, ...(density && { density }), ...(air && { air }) }
}

export function toleranceOf(scene: Scene): number {
  return scene.solver?.tolerance ?? DEFAULT_TOLERANCE
}

export const isRevolved = ({ geometry }: Scene): boolean => geometry === 'axisymmetric'

/** Backscatter is a target strength only if the incident wave has unit amplitude. */
export const isTargetStrength = (scene: Scene): boolean => isRevolved(scene) && scene.source.type === 'plane'

/** Where the source's wave is singular. */
export function sourcePoints(source: Source): Pair[] {
  if (source.type === 'points') return source.points.map(({ position }) => position)
  return source.type === 'point' ? [source.position] : source.type === 'enclosed' ? source.positions : []
}

/** The same source with each of its points moved. */
export function withSourcePoints(source: Source, moved: (position: Pair, index: number) => Pair): Source {
  if (source.type === 'point') return { ...source, position: moved(source.position, 0) }
  if (source.type === 'enclosed') return { ...source, positions: source.positions.map(moved) }
  if (source.type !== 'points') return source
  return { ...source, points: source.points.map((point, i) => ({ ...point, position: moved(point.position, i) })) }
}

/** Whether the wave comes from one or more points in the fluid. */
export const hasPointSources = ({ type }: Pick<Source, 'type'>): boolean => type === 'point' || type === 'points'

/** Whether no wave falls on the bodies, so that all the field is what their walls radiate. */
export const onlyRadiates = ({ type }: Pick<Source, 'type'>): boolean => type === 'enclosed' || type === 'none'

/** The probes, and the sources that stand in the fluid. */
export const markersOf = ({ probes = [], source }: Scene): Pair[] => [
  ...probes,
  ...(hasPointSources(source) ? sourcePoints(source) : []),
]

/** How messages refer to an obstacle: by its name, else by its number counted from one. */
export function obstacleLabel(obstacle: Obstacle, index: number): string {
  return obstacle.name ? `"${obstacle.name}"` : `obstacle ${index + 1}`
}

export const wavelengthOf = ({ wave }: Scene): number => (2 * Math.PI) / wavenumberOf(wave)
