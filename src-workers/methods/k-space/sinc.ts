/** The modified Bessel function I₀, by its series. */
function besselI0(x: number): number {
  let sum = 1
  for (let n = 1, term = 1; term > 1e-16 * sum; n++) sum += term *= (x / (2 * n)) ** 2
  return sum
}

/** A sinc under Kaiser's window, which is zero beyond `radius` cells. A larger `shape` is flatter over a narrower band. */
export function windowedSinc(offset: number, radius: number, shape: number): number {
  if (Math.abs(offset) >= radius) return 0
  const sinc = offset === 0 ? 1 : Math.sin(Math.PI * offset) / (Math.PI * offset)
  return (sinc * besselI0(shape * Math.sqrt(1 - (offset / radius) ** 2))) / besselI0(shape)
}

/** Weights of the nodes from `first` on, which interpolate at a place, or spread a point source from it. */
export interface Stencil {
  first: number
  weights: Float64Array
}

/** Shapes of 1.3 times the radius keep the error of a radius of 6 under 1e-3 down to 3.4 points to a wavelength. */
const SHAPE_PER_RADIUS = 1.3

export function stencilAt(place: number, radius: number): Stencil {
  const first = Math.floor(place) - radius + 1
  const weights = new Float64Array(2 * radius).map((_, i) =>
    windowedSinc(first + i - place, radius, SHAPE_PER_RADIUS * radius),
  )
  const sum = weights.reduce((total, weight) => total + weight)
  return { first, weights: weights.map((weight) => weight / sum) }
}
