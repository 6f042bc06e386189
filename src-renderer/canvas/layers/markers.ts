import { add, fromPair, vec, type Vec } from '@shared/geometry/vec'
import { sourcePoints } from '@shared/document/quantities'
import { originOf } from '@renderer/scene/extents'
import { bodyOf, sourceName } from '@renderer/scene/items'
import { probeName } from '@shared/text/scene-names'
import { chordsOf, polygonOf } from '@shared/geometry/traced-outlines'
import { itemOfIssue } from '@renderer/scene/issues'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import {
  fill,
  paintLabel,
  stroke,
  strokeWithHalo,
  traceCircle,
  tracePolygon,
  traceSpokes,
  type Painter,
} from '@renderer/canvas/painting'
import { toScreen } from '@renderer/canvas/viewport'
import type { Layer } from './layer'

const MOST_LABELLED_PROBES = 60

/** Probes, sources, and whatever has a problem. */
export const markersLayer: Layer = {
  id: 'markers',
  paint(painter) {
    const { probes = [], source } = useSceneStore().scene
    const pixelOf = (position: [number, number]): Vec => toScreen(painter.view, fromPair(position))
    probes.forEach((probe, index) => {
      paintProbe(painter, pixelOf(probe))
      if (probes.length <= MOST_LABELLED_PROBES)
        paintLabel(painter, probeName(index), add(pixelOf(probe), vec(10, -10)))
    })
    sourcePoints(source).forEach((point, index) => paintSource(painter, pixelOf(point), sourceName(source, index)))
    const { issues } = useSolutionStore()
    for (const item of issues.map(itemOfIssue)) {
      const obstacle = bodyOf(useSceneStore().scene, item)
      if (!obstacle) continue
      tracePolygon(painter, polygonOf(obstacle, painter.view.scale))
      stroke(painter, 'danger', 2)
      // A shape that cannot be read has no outline, so a marker shows where it is.
      if (chordsOf(obstacle.shape).length === 0) paintIssue(painter, toScreen(painter.view, originOf(obstacle)))
    }
    for (const { place } of issues) if (place) paintIssue(painter, pixelOf(place))
  },
}

export function paintProbe(painter: Painter, pixel: Vec): void {
  traceCircle(painter, pixel, 4)
  traceSpokes(painter, pixel, 4, [4, 8])
  strokeWithHalo(painter, 'text', 1.25)
}

function paintSource(painter: Painter, pixel: Vec, name: string): void {
  traceCircle(painter, pixel, 3.5)
  traceSpokes(painter, pixel, 8, [6.5, 9.5])
  strokeWithHalo(painter, 'text', 1.5)
  fill(painter, 'text')
  paintLabel(painter, name, add(pixel, vec(13, -12)))
}

export function paintIssue(painter: Painter, pixel: Vec): void {
  traceCircle(painter, pixel, 9)
  stroke(painter, 'canvas-halo', 3)
  fill(painter, 'danger')
  painter.context.beginPath()
  traceSpokes(painter, pixel, 4, [0, 4.5], Math.PI / 4)
  stroke(painter, 'panel', 1.75)
}
