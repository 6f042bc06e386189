import { add, vec } from '../../../src-shared/geometry/vec'
import type { Obstacle, Shape } from '../../../src-shared/scene/schema'
import { tidyPair } from '../../scene/arrange'
import { stepToFreePlace } from '../../scene/copies'
import { obstacleBounds } from '../../scene/extents'
import { useSceneStore } from '../../stores/scene'
import { useViewStore } from '../../stores/view'
import { roundTo } from '../../units/rounding'
import { gridStep, handySize } from '../ruling'

/** Adds a shape without the pointer: on free ground, as near as may be to the middle of the view. */
export function placeInView(
  make: (handySize: number) => Shape,
  origin: { label?: string } & Pick<Obstacle, 'preset'>,
): void {
  const [scenes, views] = [useSceneStore(), useViewStore()]
  const view = views.viewport
  const shape = make(handySize(view))
  const middle = vec(roundTo(view.centre.x, gridStep(view)), roundTo(view.centre.y, gridStep(view)))
  const step = stepToFreePlace(scenes.scene, obstacleBounds({ shape, position: tidyPair(middle) }), handySize(view) / 2)
  const position = tidyPair(add(middle, step))
  scenes.addObstacle(shape, position, origin)
  views.reveal(obstacleBounds({ shape, position }))
}
