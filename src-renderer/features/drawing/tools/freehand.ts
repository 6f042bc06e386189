import { Pencil } from '@lucide/vue'
import { shallowRef } from 'vue'
import { vec, type Vec } from '@shared/geometry/vec'
import { tidyStroke } from '@shared/geometry/sketch/freehand'
import { verticesOf } from '@shared/geometry/sketch/vertices'
import { useSceneStore } from '@renderer/scene/scene-store'
import { roundTo } from '@shared/units/rounding'
import { fill, strokeWithHalo, tracePolygon } from '@renderer/canvas/painting'
import { roundStep } from '@renderer/canvas/ruling'
import { centred } from './click-out'
import type { Tool } from './tool'

export const freehandTool: Tool = {
  label: 'Freehand',
  icon: Pencil,
  shortcut: 'D',
  hint: 'Drag round the outline. It is closed and tidied into a spline, which keeps sharp turns as corners.',
  start(finish) {
    const stroke = shallowRef<Vec[] | null>(null)
    return {
      press: ({ point }) => (stroke.value = [point]),
      move: ({ point }) => (stroke.value &&= [...stroke.value, point]),
      release({ view }) {
        const tidied = stroke.value && tidyStroke(stroke.value, 1 / view.scale)
        stroke.value = null
        if (!tidied) return
        const step = roundStep(view, 0.1)
        const vertices = verticesOf(tidied).map(({ point: { x, y }, corner }) => ({
          point: vec(roundTo(x, step), roundTo(y, step)),
          corner,
        }))
        const { shape, position } = centred(vertices, view)
        useSceneStore().addObstacle(shape, position)
        finish()
      },
      cancel() {
        const drawing = stroke.value !== null
        stroke.value = null
        return drawing
      },
      paint(painter) {
        if (!stroke.value) return
        tracePolygon(painter, stroke.value, false)
        fill(painter, 'accent-wash')
        strokeWithHalo(painter, 'accent', 1.5)
      },
    }
  },
}
