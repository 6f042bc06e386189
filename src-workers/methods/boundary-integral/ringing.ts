import { groupBy } from '@shared/group-by'
import { add, scale, subtract, vec } from '@shared/geometry/vec'
import { complexVector, entry, times } from '@workers/math/complex'
import { gaussLegendre } from '@workers/math/quadrature'
import { testLoad, testPhase } from '@workers/waves/test-load'
import { frontPanels, type Element } from './element'
import type { Density } from './linear-solve'
import { wallWavenumber } from './surface-wave'

/** For each body, the mean size of the density that answers a test load. See ScatteredField. */
export function ringingOf(elements: Element[], { values, solveAgain }: Density): number[] {
  if (!solveAgain) return []
  const byBody = [...groupBy(frontPanels(elements), ({ wall }) => wall.body)]

  const load = complexVector(values.re.length)
  byBody.forEach(([{ borders, size }, panels], index) => {
    const chords = [...borders.values()].flat(2)
    const centre = scale(chords.map(({ start }) => start).reduce(add), 1 / chords.length)
    const radius = size / 2
    const phase = testPhase(index)
    // The load has no shorter waves than every pass resolves.
    const rate = radius * Math.max(...panels.map(({ wall }) => wallWavenumber(wall, Infinity)))
    for (const { arc, nodes, first, nodeCount } of panels) {
      const start = subtract(arc.start, centre)
      const points = Array.from({ length: nodeCount }, (_, j) =>
        scale(add(start, vec(nodes.x[j], nodes.y[j])), 1 / radius),
      )
      const own = testLoad(
        points.map(({ x }) => x),
        points.map(({ y }) => y),
        rate,
      )
      for (let j = 0; j < nodeCount; j++)
        ({ re: load.re[first + j], im: load.im[first + j] } = times(entry(own, j), phase))
    }
  })

  const { re, im } = solveAgain(load)
  return byBody.map(([body, panels]) => {
    // Weighting by length keeps the corners' peaks out of it.
    const sizes = panels.map(({ first, nodeCount, arc, layers, wall }) => {
      const { weights } = gaussLegendre(nodeCount)
      // The flux is already in proportion to its panel's length, and must not outweigh u on long panels.
      const length = layers.isPerStep ? wall.scale : arc.length
      return length * weights.reduce((sum, weight, j) => sum + weight * Math.hypot(re[first + j], im[first + j]), 0)
    })
    return sizes.reduce((sum, size) => sum + size, 0) / body.perimeter
  })
}
