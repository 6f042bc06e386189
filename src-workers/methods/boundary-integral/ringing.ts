import { add, scale, subtract, vec } from '@shared/geometry/vec'
import { complexVector, entry, times } from '@workers/math/complex'
import { gaussLegendre } from '@workers/math/quadrature'
import { testLoad, testPhase } from '@workers/waves/test-load'
import { outerPanels, type Element } from './element'
import type { Density } from './linear-solve'
import type { Panel } from './panel'
import { wallWavenumber } from './surface-wave'
import type { Wall } from './wall'

/** For each wall, the mean size of the density that answers a test load. See ScatteredField. */
export function ringingOf(elements: Element[], { values, solveAgain }: Density): number[] {
  if (!solveAgain) return []
  const byWall = new Map<Wall, Panel[]>()
  for (const panel of outerPanels(elements)) byWall.set(panel.wall, [...(byWall.get(panel.wall) ?? []), panel])

  const load = complexVector(values.re.length)
  ;[...byWall].forEach(([wall, panels], index) => {
    const { chords, size } = wall.outline
    const centre = scale(chords.map(({ start }) => start).reduce(add), 1 / chords.length)
    const radius = size / 2
    const phase = testPhase(index)
    // The load has no shorter waves than every pass resolves.
    const rate = radius * wallWavenumber(wall, panels[0].layers.wavenumber, Infinity)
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
  return [...byWall].map(([wall, panels]) => {
    // Weighting by length keeps the corners' peaks out of it.
    const sizes = panels.map(({ first, nodeCount, arc, layers }) => {
      const { weights } = gaussLegendre(nodeCount)
      // The flux is already in proportion to its panel's length, and must not outweigh u on long panels.
      const length = layers.isPerStep ? wall.scale : arc.length
      return length * weights.reduce((sum, weight, j) => sum + weight * Math.hypot(re[first + j], im[first + j]), 0)
    })
    return sizes.reduce((sum, size) => sum + size, 0) / wall.perimeter
  })
}
