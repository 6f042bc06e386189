import { complex, complexVector, modulus, type ComplexVector } from '@workers/math/complex'
import type { IncidentWave } from '@workers/waves/incident'
import type { Layers } from './kernel'
import { isFaint } from './medium'
import type { Span } from './mesh'
import { panelOf, type Panel } from './panel'
import type { Wall } from './wall'

/** A span with a panel for each of its densities: one, or on a penetrable wall u and then the flux. */
export interface Element {
  /** Their fields add up to the scattered field in the fluid. */
  outer: Panel[]
  /** The same densities as seen from within a penetrable body, where their fields add up to the total field. */
  inner: Panel[]
}

/** The unknown is −∂u/∂n ds on a soft wall, u on any other, and both on a penetrable one. */
function layersOf({ condition, lossy }: Wall, wavenumber: number): { outer: Layers[]; inner: Layers[] } {
  const value = (double: number): Layers => ({ wavenumber, double, single: complex(0), isPerStep: false })
  const flux = (single: number): Layers => ({ wavenumber, double: 0, single: complex(single), isPerStep: true })
  if (condition.kind === 'dirichlet') return { outer: [flux(1)], inner: [] }
  if (condition.kind === 'robin') return { outer: [{ ...value(1), single: condition.beta }], inner: [] }
  // The flux is taken on the denser side, where it is larger.
  const { densityRatio, index } = condition.material
  const inside = { wavenumber: wavenumber * modulus(index), lossy }
  return {
    outer: [value(1), flux(Math.min(1, 1 / densityRatio))],
    inner: [value(-1), flux(-Math.min(1, densityRatio))].map((layers) => ({ ...layers, ...inside })),
  }
}

/** `accuracy` is that of the quadrature. */
export function elementsOf(spans: Span[], wavenumber: number, accuracy: number): Element[] {
  let first = 0
  return spans.map((span) => {
    const [outer, inner] = Object.values(layersOf(span.wall, wavenumber)).map((side) =>
      side.map((layers, i) => panelOf(span, layers, first + i * span.nodeCount, accuracy)),
    )
    first += outer.length * span.nodeCount
    return { outer, inner }
  })
}

export const outerPanels = (elements: Element[]): Panel[] => elements.flatMap(({ outer }) => outer)
export const nodesOf = (panels: Panel[]): number => panels.reduce((sum, { nodeCount }) => sum + nodeCount, 0)

/**
 * The incident wave's own densities on faint walls, and zero elsewhere. They have no field in the fluid, and the
 * unknowns leave them out, so that errors are in proportion to what is scattered.
 */
export function backgroundOf(elements: Element[], incident: IncidentWave['sample']): ComplexVector {
  const background = complexVector(nodesOf(outerPanels(elements)))
  const sample = new Float64Array(6)
  for (const { outer } of elements) {
    if (!isFaint(outer[0].wall.condition)) continue
    const [{ first, nodeCount, nodes, arc }, flux] = outer
    for (let j = 0; j < nodeCount; j++) {
      incident(arc.start.x + nodes.x[j], arc.start.y + nodes.y[j], sample)
      const factor = -1 / (nodes.steps[j] * flux.layers.single.re)
      background.re[first + j] = sample[0]
      background.im[first + j] = sample[1]
      background.re[flux.first + j] = factor * (sample[2] * nodes.normalX[j] + sample[4] * nodes.normalY[j])
      background.im[flux.first + j] = factor * (sample[3] * nodes.normalX[j] + sample[5] * nodes.normalY[j])
    }
  }
  return background
}
