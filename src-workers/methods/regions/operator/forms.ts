/** A sum of the components' derivatives along x and y, and of the components over the distance from the axis. */
type Strain = [component: number, alongX: number, alongY: number, overRadius: number][]

/** The part of a quadratic form that joins two components: a 3 × 3 matrix on (∂/∂x, ∂/∂y, 1/ρ), row by row. */
export interface FormPart {
  row: number
  column: number
  tensor: Float64Array
}

export type Form = FormPart[]

/** Σ weight × strain². */
function sumOfSquares(strains: [weight: number, strain: Strain][]): Form {
  const parts = new Map<number, FormPart>()
  for (const [weight, strain] of strains) {
    for (const [row, ...test] of strain) {
      for (const [column, ...trial] of strain) {
        const part = parts.get(3 * row + column) ?? { row, column, tensor: new Float64Array(9) }
        parts.set(3 * row + column, part)
        test.forEach((a, i) => trial.forEach((b, j) => (part.tensor[3 * i + j] += weight * a * b)))
      }
    }
  }
  return [...parts.values()]
}

/** |∇u|², for a pressure that goes as cos mφ. */
export const gradientForm = (azimuth = 0): Form =>
  sumOfSquares([
    [1, [[0, 1, 0, 0]]],
    [1, [[0, 0, 1, 0]]],
    [1, [[0, 0, 0, azimuth]]],
  ])

/** A displacement is (d_x, d_y) in the plane. About the axis it is (d_x cos mφ, d_ρ cos mφ, d_φ sin mφ). */
export const displacementComponents = (azimuth: number | undefined): number => (azimuth ? 3 : 2)

/** ε_xx, ε_yy, and about the axis ε_φφ = (d_ρ + m d_φ)/ρ. */
function stretches(azimuth: number | undefined): Strain[] {
  const hoop: Strain = [[1, 0, 0, 1]]
  if (azimuth) hoop.push([2, 0, 0, azimuth])
  return [[[0, 1, 0, 0]], [[1, 0, 1, 0]], ...(azimuth === undefined ? [] : [hoop])]
}

/** (∇·d)², which Lamé's λ multiplies. */
export const dilatationForm = (azimuth: number | undefined): Form => sumOfSquares([[1, stretches(azimuth).flat()]])

/** 2 ε:ε, which the shear modulus multiplies. */
export function shearForm(azimuth: number | undefined): Form {
  const shears: Strain[] = [
    [
      [0, 0, 1, 0],
      [1, 1, 0, 0],
    ],
  ]
  if (azimuth)
    shears.push(
      [
        [2, 1, 0, 0],
        [0, 0, 0, -azimuth],
      ],
      [
        [2, 0, 1, -1],
        [1, 0, 0, -azimuth],
      ],
    )
  return sumOfSquares([
    ...stretches(azimuth).map((strain): [number, Strain] => [2, strain]),
    ...shears.map((strain): [number, Strain] => [1, strain]),
  ])
}
