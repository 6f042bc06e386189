import { boundsOf, centreOf, diagonalOf } from '@shared/geometry/bounds'
import { vec } from '@shared/geometry/vec'
import type { Scene } from '@shared/document/schema'
import { polygonOf, sceneBounds } from '@shared/geometry/traced-outlines'
import { useDocumentStore } from '@renderer/scene/document-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import type { FigureChoices, FigureKind, FigurePlan } from '@renderer/features/export/figure-kind'
import { caption, toneOf, wavelengthText } from '@shared/figures/captions'
import { axisLabels, planView, regionOf, type PlanView } from './plan-view'
import { drawMarkers, drawObstacles, markerLegend, surfaceLegend, tag } from './scene-marks'

/** Of the scene's diagonal: room for the incident wave's arrow. */
const MARGIN = 0.14
const MOST_NUMBERED = 50

export const geometryFigure: FigureKind = {
  label: 'Geometry',
  choices: ['region'],
  hindrance: () => (useSceneStore().scene.obstacles.length > 0 ? null : 'The scene has no obstacles.'),
  plan: (choices) => geometryPlan(useSceneStore().scene, choices),
}

export function geometryPlan(scene: Scene, choices: Pick<FigureChoices, 'region'>): FigurePlan {
  const box = sceneBounds(scene)
  const region = regionOf(
    choices,
    boundsOf([vec(box.left, box.bottom), vec(box.right, box.top)], MARGIN * diagonalOf(box)),
  )
  return {
    labels: {
      Title: useDocumentStore().title,
      Subtitle: caption('Geometry', toneOf(scene.wave), wavelengthText(scene)),
      ...axisLabels(region),
    },
    legend: [...surfaceLegend(scene), ...markerLegend(scene)],
    draw(request) {
      const view = planView(region, request)
      const numbers = drawNumbers(scene, view, request.fontSize - 1)
      return { content: view.framed(drawObstacles(scene, view) + numbers + drawMarkers(scene, view, request.fontSize)) }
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
