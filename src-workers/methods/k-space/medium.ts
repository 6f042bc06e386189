import type { UniformGrid } from './grid'

/**
 * A medium on a grid, relative to a fluid of unit density and speed, so that times are distances. Its compressibility
 * is κ∞ + Σ κⱼ/(1 − iωτⱼ).
 */
export interface GridMedium {
  /** κ∞, at the nodes. */
  compressibility: Float64Array
  /** 1/ρ, half a cell beyond each node along x and along y. */
  volumeX: Float64Array
  volumeY: Float64Array
  relaxations: { time: number; strength: Float64Array }[]
  /** De Groot-Hedlin's ξ and μ for each row, which absorb (ξ + μω²)/2c nepers in a unit length. */
  damping?: Float64Array
  viscosity?: Float64Array
}

export function uniformMedium({ columns, rows }: UniformGrid): GridMedium {
  const ones = new Float64Array(columns * rows).fill(1)
  return { compressibility: ones, volumeX: ones, volumeY: ones, relaxations: [] }
}

/** A node's pressure drives the velocity this many cells away with over a thirtieth of its strength next door. */
const COUPLED_CELLS = 3

/** The most that stiffness times 1/ρ comes to over neighbouring points, as a speed. At an interface it exceeds both sides'. */
export function fastestSpeed(
  { columns, rows }: UniformGrid,
  { compressibility, volumeX, volumeY }: GridMedium,
): number {
  let most = 0
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      let volume = 0
      for (let shift = -COUPLED_CELLS; shift < COUPLED_CELLS; shift++) {
        const alongX = volumeX[row * columns + ((column + shift + columns) % columns)]
        volume = Math.max(volume, alongX, volumeY[((row + shift + rows) % rows) * columns + column])
      }
      most = Math.max(most, volume / compressibility[row * columns + column])
    }
  }
  return Math.sqrt(most)
}

/**
 * The longest stable step. The shortest wave, of k = √2π/Δ along the diagonal, needs c² sin²(kΔt/2)(1 + 4μ/Δt) ≤ 1, so
 * a medium no faster than the reference is stable at any step unless it is viscous. A strong viscosity μ makes the step
 * fall as Δ².
 */
export function stableStep(spacing: number, speed: number, viscosity = 0): number {
  const halfWavenumber = Math.PI / (Math.SQRT2 * spacing)
  const growth = (step: number): number => (speed * Math.sin(halfWavenumber * step)) ** 2 * (1 + (4 * viscosity) / step)
  if (viscosity === 0) return speed <= 1 ? Infinity : Math.asin(1 / speed) / halfWavenumber
  // With sin x < x the condition is a quadratic in Δt. Its root is stable, and is raised for as long as it stays so.
  let step = Math.hypot(2 * viscosity, 1 / (speed * halfWavenumber)) - 2 * viscosity
  while (growth(1.01 * step) <= 1 && halfWavenumber * step < Math.PI / 2) step *= 1.01
  return step
}
