import { vec } from '@shared/geometry/vec'
import { isRevolved } from '@shared/document/quantities'
import { useSceneStore } from '@renderer/scene/scene-store'
import { paintLabel, stroke } from '@renderer/canvas/painting'
import { toScreen } from '@renderer/canvas/viewport'
import type { Layer } from './layer'

/** The axis of a body of revolution, as a draughtsman's centre line. */
export const revolutionLayer: Layer = {
  id: 'revolution',
  isEmpty: () => !isRevolved(useSceneStore().scene),
  paint(painter) {
    const { context, view } = painter
    const row = Math.floor(toScreen(view, vec(0, 0)).y) + 0.5
    context.beginPath()
    context.moveTo(0, row)
    context.lineTo(view.width, row)
    stroke(painter, 'canvas-halo', 3)
    stroke(painter, 'outline', 1, [14, 4, 2, 4])
    paintLabel(painter, 'Axis of revolution', vec(view.width - 10, row - 11), 'right')
  },
}
