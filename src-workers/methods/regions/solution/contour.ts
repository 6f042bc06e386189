import { rotate, vec } from '@shared/geometry/vec'
import { complex, complexVector, plus, scaled, type Complex, type ComplexVector } from '@workers/math/complex'
import { FIXED } from '@workers/methods/regions/operator/numbering'
import type { RegionOperator } from '@workers/methods/regions/operator/operator'
import { outOfFrame } from '@workers/scatterer/frame'
import type { ContourWave } from '@workers/waves/exterior'
import { gradientAt } from './pressure'

/**
 * The scattered wave on the box. The flux through a node is what the layer's equations leave there. It is shared between
 * the sides that meet at the node as their own slopes have it, with the remainder in proportion to their weights.
 * Without the pressure it is all shared so, which serves for sums over the whole contour.
 */
export function boxContour(
  operator: RegionOperator,
  coefficients: Complex[],
  values: ComplexVector,
  pressure: ComplexVector | null,
): ContourWave {
  const { system, numbering, quadrature, sides, openSides } = operator
  const { grid, layout, azimuth } = system
  const { frame } = layout
  const onBox = new Set(openSides.flatMap(({ index }) => numbering.along(grid.sides[index])))
  const inflow = operator.apply(
    coefficients,
    values,
    operator.outerBlocks.filter((block) => onBox.has(block.values[0])),
  )
  const shares = new Map<number, { weight: number; count: number; flux: Complex }>()
  const nodes = openSides.flatMap(({ index }) => {
    const side = grid.sides[index]
    const { x, y, normalX, normalY, weights } = sides[index]
    return numbering.along(side).map((value, i) => {
      const gradient = pressure && gradientAt(quadrature, side.slots[i], pressure, side.patch * quadrature.slots)
      const slope = gradient ? plus(scaled(gradient[0], normalX[i]), scaled(gradient[1], normalY[i])) : complex(0)
      const share = shares.get(value) ?? { weight: 0, count: 0, flux: complex(0) }
      shares.set(value, share)
      share.weight += weights[i]
      share.count++
      share.flux = plus(share.flux, scaled(slope, weights[i]))
      const point = outOfFrame(frame, vec(x[i], y[i]))
      return {
        value,
        slope,
        share,
        weight: weights[i],
        point,
        normal: rotate(vec(normalX[i], normalY[i]), frame.angle),
      }
    })
  })

  const radial = azimuth === undefined ? 1 : frame.length
  const [value, slope, flux] = [0, 1, 2].map(() => complexVector(nodes.length))
  nodes.forEach((node, i) => {
    const { share, weight } = node
    for (const part of ['re', 'im'] as const) {
      const rest = numbering.unknownOf[node.value] === FIXED ? 0 : -inflow[part][node.value] - share.flux[part]
      // On the axis a node has a flux, but no weight.
      const isWeightless = share.weight < 1e-14
      value[part][i] = values[part][node.value]
      slope[part][i] = (node.slope[part] + (isWeightless ? 0 : rest / share.weight)) / frame.length
      flux[part][i] =
        radial * (weight * node.slope[part] + rest * (isWeightless ? 1 / share.count : weight / share.weight))
    }
  })
  return {
    azimuth: azimuth ?? 0,
    degree: grid.degree,
    x: Float64Array.from(nodes, ({ point }) => point.x),
    y: Float64Array.from(nodes, ({ point }) => point.y),
    normalX: Float64Array.from(nodes, ({ normal }) => normal.x),
    normalY: Float64Array.from(nodes, ({ normal }) => normal.y),
    weights: Float64Array.from(nodes, ({ weight }) => weight * radial * frame.length),
    value,
    slope,
    flux,
  }
}
