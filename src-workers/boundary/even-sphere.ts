import { realMatrix } from '@workers/linalg/matrix'
import { sphereWeights, writeLegendre } from '@workers/math/spherical'
import type { CircleModes } from './circle-modes'

/** Legendre's modes of one azimuthal order on the rays of `sphereWeights`. */
export function evenSphereModes(nodes: Int32Array, start: number, azimuth: number, count: number): CircleModes {
  const projection = realMatrix(nodes.length, count)
  sphereWeights(nodes.length, start).forEach((weight, ray) => {
    const angle = start + (2 * Math.PI * ray) / nodes.length
    writeLegendre(
      azimuth,
      Math.cos(angle),
      Math.sin(angle),
      weight,
      projection.re.subarray(ray * count, (ray + 1) * count),
    )
  })
  return { nodes, projection }
}
