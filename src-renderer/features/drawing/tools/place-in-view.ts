import { add, vec } from '@shared/geometry/vec'
import type { Obstacle, Shape } from '@shared/document/schema'
import { tidyPair } from '@renderer/scene/arrange'
import { stepToFreePlace } from '@renderer/scene/copies'
import { heightOf, obstacleBounds, widthOf } from '@renderer/scene/extents'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useViewStore } from '@renderer/canvas/view-store'
import { roundTo } from '@shared/units/rounding'
import { gridStep, defaultSize } from '@renderer/canvas/ruling'
import { centreOf, diagonalOf } from '@shared/geometry/bounds'
import { useSelectionStore } from '@renderer/scene/selection-store'

/** Adds a shape without the pointer: in a free place, as near the middle of the view as possible. A part goes in the middle of its obstacle. */
export function placeInView(
  make: (defaultSize: number) => Shape,
  origin: { label?: string } & Pick<Obstacle, 'preset'>,
): void {
  const scenes = useSceneStore()
  const views = useViewStore()
  const view = views.viewport
  const { host } = useSelectionStore()
  if (host !== null) {
    const box = obstacleBounds(scenes.scene.obstacles[host])
    const size = Number((Math.min(widthOf(box), heightOf(box)) / 4).toPrecision(1)) || defaultSize(view)
    return scenes.addObstacle(make(size), tidyPair(centreOf(box), diagonalOf(box)), origin)
  }
  const shape = make(defaultSize(view))
  const middle = vec(roundTo(view.centre.x, gridStep(view)), roundTo(view.centre.y, gridStep(view)))
  const step = stepToFreePlace(
    scenes.scene,
    obstacleBounds({ shape, position: tidyPair(middle) }),
    defaultSize(view) / 2,
  )
  const position = tidyPair(add(middle, step))
  scenes.addObstacle(shape, position, origin)
  views.reveal(obstacleBounds({ shape, position }))
}
