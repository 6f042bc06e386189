import type { Obstacle, ObstaclePart, Pair, Scene, Surface, WallSurface } from '@shared/document/schema'
import { layoutIssues } from '@shared/model/layout'
import { boxOf, circleOf, fluidOf } from './random-clusters'
import { FAMILIES, pick, seeded, whole, type Draw } from './random-scenes'

const SOUND_SPEED = 343
const GAS: Surface = { type: 'penetrable', densityRatio: 0.0012, speedRatio: 0.23 }

const porousOf = (draw: Draw): Surface => ({ type: 'porous', flowResistivity: 3000 * 5 ** draw(0, 1) })
const fillingOf = (draw: Draw): Surface => pick(draw, [fluidOf, fluidOf, porousOf])(draw)

function wallOf(draw: Draw): WallSurface {
  const lining: WallSurface = { type: 'lining', flowResistivity: draw(5000, 30_000), thickness: draw(0.02, 0.2) }
  return pick<WallSurface>(draw, [{ type: 'hard' }, { type: 'hard' }, { type: 'soft' }, lining])
}

/** From a stiff plastic to a hard metal, in water. */
function solidOf(draw: Draw): Surface {
  const speedRatio = draw(1.5, 4.3)
  const loss = pick(draw, [0, draw(0, 0.05)])
  return {
    type: 'elastic',
    densityRatio: draw(1.1, 8),
    speedRatio,
    shearSpeedRatio: draw(0.35, 0.6) * speedRatio,
    loss,
  }
}

function layeredOf(draw: Draw): Obstacle {
  let radius = 1
  const layer = (): ObstaclePart => ({ shape: circleOf(radius), surface: pick(draw, [fluidOf, solidOf])(draw) })
  const outermost = layer()
  const parts = Array.from({ length: whole(draw, 1, 3) }, () => {
    radius *= draw(0.5, 0.97)
    return layer()
  })
  const core = pick<Surface | null>(draw, [null, { type: 'hard' }, { type: 'soft' }])
  return { ...outermost, parts: core ? [...parts, { shape: circleOf(radius / 2), surface: core }] : parts }
}

/** Its wall is from 0.5 % to 5 % of its radius. */
function shellOf(draw: Draw): Obstacle {
  const surface = pick<Surface>(draw, [GAS, { type: 'soft' }, fluidOf(draw)])
  return {
    shape: circleOf(1),
    surface: solidOf(draw),
    parts: [{ shape: circleOf(1 - 0.005 * 10 ** draw(0, 1)), surface }],
  }
}

/** Shapes that fall anywhere on one another. */
function overlaidOf(draw: Draw): Obstacle {
  const part = (): ObstaclePart => ({
    shape: pick(draw, [circleOf(draw(0.2, 0.6)), boxOf(-0.4, -0.3, draw(0, 0.6), draw(0, 0.5))]),
    position: [draw(-0.6, 0.6), draw(-0.4, 0.4)],
    rotation: draw(0, 360),
    ...pick(draw, [{ surface: fillingOf(draw) }, { surface: wallOf(draw) }, { surface: wallOf(draw), cut: true }]),
  })
  const shape = pick(draw, [circleOf(0.8), boxOf(-0.8, -0.5, 0.8, 0.5), FAMILIES.blob(draw)])
  return {
    shape,
    surface: pick(draw, [fillingOf, wallOf])(draw),
    parts: Array.from({ length: whole(draw, 1, 2) }, part),
  }
}

/** A hard panel with another surface on one edge, and a layer along part of its top. */
function panelOf(draw: Draw): Obstacle {
  const layer = boxOf(pick(draw, [-1, draw(-0.9, 0)]), 0, pick(draw, [1, draw(0.1, 0.9)]), draw(0.03, 0.4))
  return {
    shape: boxOf(-1, -draw(0.03, 0.3), 1, 0),
    surface: { type: 'hard' },
    edges: [{ pieces: [whole(draw, 0, 3)], surface: wallOf(draw) }],
    parts: [{ shape: layer, surface: fillingOf(draw) }],
  }
}

type Design = Pick<Scene, 'obstacles'> & Partial<Scene>

const revolved = (obstacle: Obstacle): Design => ({ geometry: 'axisymmetric', obstacles: [obstacle] })

const DESIGNS: Record<string, (draw: Draw) => Design> = {
  'layered circle': (draw) => ({ obstacles: [layeredOf(draw)] }),
  'layered sphere': (draw) => revolved(layeredOf(draw)),
  'thin pipe': (draw) => ({ obstacles: [shellOf(draw)] }),
  'thin spherical shell': (draw) => revolved(shellOf(draw)),
  'overlaid parts': (draw) => ({ obstacles: [overlaidOf(draw)] }),
  'lined panel': (draw) => ({ obstacles: [{ ...panelOf(draw), rotation: draw(0, 360) }] }),
  radiator(draw) {
    const cone: WallSurface = { type: 'vibrating', ...pick(draw, [{}, { along: 90 }]) }
    return {
      source: { type: 'none' },
      obstacles: [{ ...panelOf(draw), edges: [{ pieces: [pick(draw, [0, 2])], surface: cone }] }],
    }
  },
  'barrier on a ground'(draw) {
    const position: Pair = [0, draw(0.3, 0.9)]
    return {
      surroundings: { type: 'ground', surface: { type: pick(draw, ['hard', 'hard', 'soft'] as const) } },
      source: { type: 'point', position: [draw(-3, -1), draw(0.05, 1)] },
      obstacles: [{ ...panelOf(draw), rotation: pick(draw, [90, draw(70, 110)]), position }],
    }
  },
}

/** A body of parts, from half a wavelength to 3 across, that the series or boundary integrals can also solve. */
export function randomBuiltUpScene(seed: number): Scene {
  const draw = seeded(seed)
  const [name, designOf] = Object.entries(DESIGNS)[seed % Object.keys(DESIGNS).length]
  const wave = { frequency: (SOUND_SPEED / 4) * 6 ** draw(0, 1), soundSpeed: SOUND_SPEED }
  for (;;) {
    const scene: Scene = {
      format: 1,
      name,
      wave,
      source: { type: 'plane', direction: draw(0, 360) },
      ...designOf(draw),
    }
    if (layoutIssues(scene).length === 0) return scene
  }
}
