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
  paint(frame) {
    const { context, view } = frame
    const row = Math.floor(toScreen(view, vec(0, 0)).y) + 0.5
    context.beginPath()
    context.moveTo(0, row)
    context.lineTo(view.width, row)
    stroke(frame, 'canvas-halo', 3)
    stroke(frame, 'outline', 1, [14, 4, 2, 4])
    paintLabel(frame, 'Axis of revolution', vec(view.width - 10, row - 11), 'right')
  },
}
