import { DEFAULT_TOLERANCE, type Obstacle, type Pair, type Scene, type Source, type Wave } from './schema'

export function wavenumberOf(wave: Wave): number {
  return 'wavenumber' in wave ? wave.wavenumber : (2 * Math.PI * wave.frequency) / wave.soundSpeed
}

/** The same fluid at another wavenumber. */
export function withWavenumber(wave: Wave, wavenumber: number): Wave {
  if ('wavenumber' in wave) return { ...wave, wavenumber }
  return { ...wave, frequency: (wavenumber * wave.soundSpeed) / (2 * Math.PI) }
}

export function toleranceOf(scene: Scene): number {
  return scene.solver?.tolerance ?? DEFAULT_TOLERANCE
}

export const isRevolved = ({ geometry }: Scene): boolean => geometry === 'axisymmetric'

/** Backscatter is a target strength only if the incident wave has unit amplitude. */
export const isTargetStrength = (scene: Scene): boolean => isRevolved(scene) && scene.source.type === 'plane'

/** Where the source's wave is singular. */
export function sourcePoints(source: Source): Pair[] {
  return source.type === 'plane' ? [] : source.type === 'point' ? [source.position] : source.positions
}

/** How messages refer to an obstacle: by its name, else by its number counted from one. */
export function obstacleLabel(obstacle: Obstacle, index: number): string {
  return obstacle.name ? `"${obstacle.name}"` : `obstacle ${index + 1}`
}

export const wavelengthOf = ({ wave }: Scene): number => (2 * Math.PI) / wavenumberOf(wave)
