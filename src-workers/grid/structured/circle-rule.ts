import type { StructuredGrid } from './structured-grid'

/** The angles of the nodes on a grid's circle, and the weights that integrate over θ from values there. */
export interface CircleRule {
  angles: Float64Array
  weights: Float64Array
}

/** The trapezoidal rule in ξ, whose weights are dθ/dξ. Only a controlled grid's are uneven, and are then of second order. */
export function circleRule({ generator, rays, start, x, y }: StructuredGrid): CircleRule {
  const step = (2 * Math.PI) / rays
  if (generator !== 'controlled') {
    const angles = Float64Array.from({ length: rays }, (_, ray) => start + ray * step)
    return { angles, weights: new Float64Array(rays).fill(step) }
  }
  const first = x.length - rays
  const angles = Float64Array.from({ length: rays }, (_, ray) => Math.atan2(y[first + ray], x[first + ray]))
  for (let ray = 1; ray < rays; ray++) if (angles[ray] < angles[0]) angles[ray] += 2 * Math.PI
  const angleAt = (ray: number): number => angles[(ray + rays) % rays] + 2 * Math.PI * Math.floor(ray / rays)
  const weights = angles.map((_, ray) => (angleAt(ray + 1) - angleAt(ray - 1)) / 2)
  return { angles, weights }
}

/** The number of evenly spaced rays that would be as far apart as the circle's nodes are at their widest. */
export const equivalentRays = ({ weights }: CircleRule): number =>
  Math.round((2 * Math.PI) / weights.reduce((widest, weight) => Math.max(widest, weight)))
