import type { Scene } from '@shared/document/schema'
import type { PaperPlot } from '@shared/figures/paper/layout'
import { tag } from '@shared/figures/paper/text'
import type { GeometryPlan } from '@shared/figures/plan'
import { boundsOf, centreOf } from '@shared/geometry/bounds'
import { polygonOf } from '@shared/geometry/traced-outlines'
import { vec } from '@shared/geometry/vec'
import { axisLabels, planView, type PlanView } from './plan-view'
import { drawMarkers, drawObstacles, markerLegend, surfaceLegend } from './scene-marks'

const MOST_NUMBERED = 50

export function geometryPlot({ bounds, scene }: GeometryPlan): PaperPlot {
  return {
    labels: axisLabels(bounds),
    legend: [...surfaceLegend(scene, true), ...markerLegend(scene)],
    draw(request) {
      const view = planView(bounds, request)
      const numbers = drawNumbers(scene, view, request.fontSize - 1)
      return {
        content: view.framed(drawObstacles(scene, view, true) + numbers + drawMarkers(scene, view, request.fontSize)),
      }
    },
  }
}

/** The numbers by which a report's tables refer to the obstacles: on each, or above one that a number would hide. */
function drawNumbers({ obstacles }: Scene, view: PlanView, size: number): string {
  if (obstacles.length < 2 || obstacles.length > MOST_NUMBERED) return ''
  const tags = obstacles.map((obstacle, i) => {
    const polygon = polygonOf(obstacle, view.scale)
    if (polygon.length === 0) return ''
    const box = boundsOf(polygon.map(view.toPaper))
    const fits = Math.min(box.right - box.left, box.top - box.bottom) > 2.2 * size
    // On paper y runs down, so the box's bottom is its upper edge.
    return tag(String(i + 1), fits ? centreOf(box) : vec(centreOf(box).x, box.bottom - 0.7 * size), size)
  })
  return tags.join('')
}
