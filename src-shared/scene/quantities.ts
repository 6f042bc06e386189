import { DEFAULT_TOLERANCE, type Obstacle, type Scene, type Wave } from './schema'

export function wavenumberOf(wave: Wave): number {
  return 'wavenumber' in wave ? wave.wavenumber : (2 * Math.PI * wave.frequency) / wave.soundSpeed
}

export function toleranceOf(scene: Scene): number {
  return scene.solver?.tolerance ?? DEFAULT_TOLERANCE
}

/** How messages refer to an obstacle: by its name, else by its number counted from one. */
export function obstacleLabel(obstacle: Obstacle, index: number): string {
  return obstacle.name ? `"${obstacle.name}"` : `obstacle ${index + 1}`
}

/** Whether the multipole series applies. */
export function hasOnlyCircles(scene: Scene): boolean {
  return scene.obstacles.length > 0 && scene.obstacles.every(({ shape }) => shape.type === 'circle')
}
