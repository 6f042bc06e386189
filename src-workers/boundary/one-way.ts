/**
 * A one-way wave equation on a straight boundary, in which cos θ = √(1 − s²) is replaced by (p₀ + p₂s²)/(1 + q₂s²).
 * It is of second order if q₂ is zero, and otherwise of third.
 */
export interface OneWayCondition {
  family: string
  order: 2 | 3
  p0: number
  p2: number
  q2: number
}

/** Trefethen and Halpern's seven approximations, from Tables II and I of Blaschak and Kriegsmann (1988). */
const FAMILIES: { family: string; second: [number, number]; third: [number, number, number] }[] = [
  { family: 'Padé', second: [1, -0.5], third: [1, -0.75, -0.25] },
  { family: 'L∞ on a subinterval', second: [1.00023, -0.51555], third: [0.99973, -0.80864, -0.31657] },
  { family: 'L²', second: [1.03084, -0.73631], third: [0.9925, -0.92233, -0.51084] },
  { family: 'Chebyshev points', second: [1.03597, -0.76537], third: [0.9965, -0.91296, -0.47258] },
  { family: 'Chebyshev-Padé', second: [1.06103, -0.84883], third: [0.9903, -0.94314, -0.55556] },
  { family: 'L∞', second: [1.125, -1], third: [0.95651, -0.94354, -0.70385] },
  { family: 'Newman points', second: [1, -1], third: [1, -1, -0.66976] },
]

export const oneWayConditions = (order: 2 | 3): OneWayCondition[] =>
  FAMILIES.map(({ family, second, third }) => {
    const [p0, p2, q2 = 0] = order === 2 ? second : third
    return { family, order, p0, p2, q2 }
  })

/** The reflection coefficient of a plane wave at an angle from the normal, in radians. */
export function oneWayReflection({ p0, p2, q2 }: OneWayCondition, angle: number): number {
  const square = Math.sin(angle) ** 2
  const approximation = (p0 + p2 * square) / (1 + q2 * square)
  return (Math.cos(angle) - approximation) / (Math.cos(angle) + approximation)
}

/** A field at three times in a row. */
export interface TimeLevels {
  last: Float64Array
  now: Float64Array
  next: Float64Array
}

/**
 * The condition at one node of a boundary, by Blaschak and Kriegsmann's explicit differences. They are centred half a
 * cell inside, and the cell is twice the distance that sound travels in a step.
 */
export class OneWayNode {
  /** q₂Δt² ∫ ∂³u/∂x∂y² dt, now and a step ago. */
  private integral = 0
  private lastIntegral = 0

  /** `inner` is the node next to the boundary's. */
  constructor(
    private readonly condition: OneWayCondition,
    readonly edge: number,
    readonly inner: number,
  ) {}

  /** Call it once the interior has been advanced. The bends are the present second differences along the boundary. */
  advance({ last, now, next }: TimeLevels, edgeBend: number, innerBend: number): void {
    const { edge, inner, integral } = this
    const { p0, p2, q2 } = this.condition
    const mixed = next[inner] - last[inner] + last[edge]
    const inTime = next[inner] - 2 * (now[inner] + now[edge]) + last[inner] + last[edge]
    next[edge] = (mixed - 2 * p0 * inTime - (p2 * (innerBend + edgeBend)) / 2 + 4 * integral) / (1 + 2 * p0)
    this.integral = this.lastIntegral + (q2 * (innerBend - edgeBend)) / 4
    this.lastIntegral = integral
  }
}
