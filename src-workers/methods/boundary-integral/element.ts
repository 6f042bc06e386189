import { dot, polar, radians, vec } from '@shared/geometry/vec'
import {
  complex,
  complexVector,
  modulus,
  over,
  scaled,
  times,
  type Complex,
  type ComplexVector,
} from '@workers/math/complex'
import type { IncidentWave } from '@workers/waves/incident'
import type { Layers } from './kernel'
import type { Medium } from './medium'
import { unknownsOf, type Span } from './mesh'
import { panelOf, type Panel } from './panel'
import type { Wall } from './wall'

/** A span with a panel for each of its densities: one, or on a penetrable wall u and then the flux. */
export interface Element {
  /** A medium's panels add up to the total field in it, or in the surrounding fluid to the scattered field. */
  front: Panel[]
  /** The same densities as seen from behind a penetrable wall. */
  back: Panel[]
  /** A vibrating wall's flux. It is known, and its density stands after all the unknown ones. */
  driven?: Panel
}

function valueLayers({ wavenumber, lossy }: Medium, double: number, single = complex(0)): Layers {
  return { wavenumber, lossy, double, single, isPerStep: false }
}

function fluxLayers({ wavenumber, lossy }: Medium, single: Complex): Layers {
  return { wavenumber, lossy, double: 0, single, isPerStep: true }
}

/** The unknown is −∂u/∂n ds on a soft wall, u on any other, and both on a penetrable one. */
function layersOf({ condition, front }: Wall): Layers[][] {
  if (condition.kind === 'dirichlet') return [[fluxLayers(front, complex(1))], []]
  if (condition.kind === 'robin') return [[valueLayers(front, 1, condition.beta)], []]
  const { back } = condition
  // The flux is taken on the denser side, where it is larger.
  const denser = modulus(back.density) > modulus(front.density) ? back.density : front.density
  return [
    [valueLayers(front, 1), fluxLayers(front, over(front.density, denser))],
    [valueLayers(back, -1), fluxLayers(back, over(scaled(back.density, -1), denser))],
  ]
}

/** `accuracy` is that of the quadrature. */
export function elementsOf(spans: Span[], accuracy: number): Element[] {
  let first = 0
  let firstKnown = unknownsOf(spans)
  return spans.map((span) => {
    const { wall, nodeCount } = span
    const [front, back] = layersOf(wall).map((side) =>
      side.map((layers, i) => panelOf(span, layers, first + i * nodeCount, accuracy)),
    )
    first += front.length * nodeCount
    if (wall.condition.kind !== 'robin' || !wall.condition.motion) return { front, back }
    const driven = panelOf(span, fluxLayers(wall.front, wall.front.density), firstKnown, accuracy)
    firstKnown += nodeCount
    return { front, back, driven }
  })
}

/** One for each run of unknowns. */
export const frontPanels = (elements: Element[]): Panel[] => elements.flatMap(({ front }) => front)
export const nodesOf = (panels: Panel[]): number => panels.reduce((sum, { nodeCount }) => sum + nodeCount, 0)

/** The panels of each medium's Green's formula. */
export function panelsByMedium(elements: Element[]): Map<Medium, Panel[]> {
  const panels = new Map<Medium, Panel[]>()
  const add = (medium: Medium, own: Panel[]): unknown =>
    panels.get(medium)?.push(...own) ?? panels.set(medium, [...own])
  for (const { front, back, driven } of elements) {
    const { wall } = front[0]
    add(wall.front, driven ? [...front, driven] : front)
    if (wall.condition.kind === 'transmission') add(wall.condition.back, back)
  }
  return panels
}

/**
 * The known part of every density. On a vibrating wall it is the flux, −ikv ds. On faint walls it is the incident wave's
 * own densities, which have no field in the fluid; the unknowns leave them out, so that errors are in proportion to what
 * is scattered.
 */
export function knownDensities(
  elements: Element[],
  incident: IncidentWave['sample'],
  wavenumber: number,
): { background: ComplexVector; driving: ComplexVector } {
  const size = nodesOf([...frontPanels(elements), ...elements.flatMap(({ driven }) => driven ?? [])])
  const background = complexVector(size)
  const driving = complexVector(size)
  const sample = new Float64Array(6)
  for (const { front, driven } of elements) {
    const [{ first, nodeCount, nodes, arc, wall }, flux] = front
    const motion = wall.condition.kind === 'robin' && wall.condition.motion
    for (let j = 0; driven && motion && j < nodeCount; j++) {
      const { velocity, along } = motion
      const normal = vec(nodes.normalX[j], nodes.normalY[j])
      const swept = along === undefined ? nodes.lengths[j] : dot(normal, polar(1, radians(along)))
      const value = times(complex(...velocity), complex(0, (-wavenumber * swept) / nodes.steps[j]))
      ;({ re: driving.re[driven.first + j], im: driving.im[driven.first + j] } = value)
    }
    for (let j = 0; wall.body.isFaint && j < nodeCount; j++) {
      incident(arc.start.x + nodes.x[j], arc.start.y + nodes.y[j], sample)
      const slope = (part: number): number => sample[2 + part] * nodes.normalX[j] + sample[4 + part] * nodes.normalY[j]
      const value = over(complex(slope(0), slope(1)), scaled(flux.layers.single, -nodes.steps[j]))
      background.re[first + j] = sample[0]
      background.im[first + j] = sample[1]
      ;({ re: background.re[flux.first + j], im: background.im[flux.first + j] } = value)
    }
  }
  return { background, driving }
}
