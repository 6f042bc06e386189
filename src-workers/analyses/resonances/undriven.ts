import type { Scene } from '@shared/document/schema'
import { radians } from '@shared/geometry/vec'
import { SpanGrids } from '@workers/solve/reduced/span-grids'
import type { Physics } from '@workers/methods/regions/system'
import type { Interval } from '@workers/solve/reduced/spans'

/** The scene without what has no bearing on its modes: the source, the probes, and the choices of method and grid. */
export function undriven(scene: Scene): Scene {
  const type = scene.surroundings?.type
  // Some source must stand in for the scene's own. A wave across an axis also counts the orders that fit round it.
  const direction = type === 'duct' ? 0 : type === 'periodic' ? 270 : scene.geometry === 'axisymmetric' ? 95 : 265
  const tolerance = scene.solver?.tolerance
  return {
    ...scene,
    probes: [],
    source: { type: 'plane', direction },
    obstacles: scene.obstacles.map((obstacle) => ({ ...obstacle, grid: undefined })),
    solver: tolerance === undefined ? {} : { tolerance },
  }
}

/** A leaking mode grows on its way out, which magnifies the layer's reflections, so the layer is tightened fast. */
const LAYER_STEP = 0.02

/** In a periodic row the field turns by `phase` degrees from each cell to the next, at every frequency. */
export function gridsAtPhase(scene: Scene, interval: Interval, phase: number): SpanGrids {
  function atPhase(physics: Physics): Physics {
    const { enclosure } = physics
    const { guide } = enclosure
    if (guide?.type !== 'periodic') return physics
    return { ...physics, enclosure: { ...enclosure, guide: { ...guide, bloch: radians(phase) / guide.width } } }
  }
  return new SpanGrids(scene, interval, atPhase, LAYER_STEP)
}
