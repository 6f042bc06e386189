import { vec } from '@shared/geometry/vec'
import { useFieldStore } from '@renderer/features/results/field-store'
import { stroke, type Painter } from '@renderer/canvas/painting'
import { gridStep } from '@renderer/canvas/ruling'
import { multiples } from '@shared/units/rounding'
import { toScreen, visibleBounds } from '@renderer/canvas/viewport'
import type { Layer } from '@renderer/canvas/layers/layer'

/** The axes, and squared paper wherever there is no field to look at. */
export const axesLayer: Layer = {
  id: 'axes',
  paint(painter) {
    const field = useFieldStore()
    if (!field.picture || field.stale) {
      const step = gridStep(painter.view)
      const { left, right, bottom, top } = visibleBounds(painter.view)
      traceLines(painter, multiples(step, left, right), multiples(step, bottom, top))
      stroke(painter, 'canvas-rule', 1)
    }
    traceLines(painter, [0], [0])
    stroke(painter, 'canvas-axis', 1)
  },
}

function traceLines({ context, view }: Painter, xs: number[], ys: number[]): void {
  const crisp = (pixel: number): number => Math.floor(pixel) + 0.5
  context.beginPath()
  for (const x of xs) {
    const column = crisp(toScreen(view, vec(x, 0)).x)
    context.moveTo(column, 0)
    context.lineTo(column, view.height)
  }
  for (const y of ys) {
    const row = crisp(toScreen(view, vec(0, y)).y)
    context.moveTo(0, row)
    context.lineTo(view.width, row)
  }
}
