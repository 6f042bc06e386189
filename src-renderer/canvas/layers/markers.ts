import { add, fromPair, vec, type Vec } from '@shared/geometry/vec'
import { sourcePoints } from '@shared/document/quantities'
import { originOf } from '@renderer/scene/extents'
import { sourceName } from '@renderer/scene/items'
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
  type Frame,
} from '@renderer/canvas/painting'
import { toScreen } from '@renderer/canvas/viewport'
import type { Layer } from './layer'

const MOST_LABELLED_PROBES = 60

/** Probes, sources, and whatever has a problem. */
export const markersLayer: Layer = {
  id: 'markers',
  paint(frame) {
    const { obstacles, probes = [], source } = useSceneStore().scene
    const pixelOf = (position: [number, number]): Vec => toScreen(frame.view, fromPair(position))
    probes.forEach((probe, index) => {
      paintProbe(frame, pixelOf(probe))
      if (probes.length <= MOST_LABELLED_PROBES) paintLabel(frame, probeName(index), add(pixelOf(probe), vec(10, -10)))
    })
    sourcePoints(source).forEach((point, index) => paintSource(frame, pixelOf(point), sourceName(source, index)))
    const { issues } = useSolutionStore()
    for (const item of issues.map(itemOfIssue)) {
      const obstacle = item?.kind === 'obstacle' && obstacles.at(item.index)
      if (!obstacle) continue
      tracePolygon(frame, polygonOf(obstacle, frame.view.scale))
      stroke(frame, 'danger', 2)
      // A shape that cannot be read has nothing else to be found by.
      if (chordsOf(obstacle.shape).length === 0) paintIssue(frame, toScreen(frame.view, originOf(obstacle)))
    }
    for (const { place } of issues) if (place) paintIssue(frame, pixelOf(place))
  },
}

export function paintProbe(frame: Frame, pixel: Vec): void {
  traceCircle(frame, pixel, 4)
  traceSpokes(frame, pixel, 4, [4, 8])
  strokeWithHalo(frame, 'text', 1.25)
}

function paintSource(frame: Frame, pixel: Vec, name: string): void {
  traceCircle(frame, pixel, 3.5)
  traceSpokes(frame, pixel, 8, [6.5, 9.5])
  strokeWithHalo(frame, 'text', 1.5)
  fill(frame, 'text')
  paintLabel(frame, name, add(pixel, vec(13, -12)))
}

export function paintIssue(frame: Frame, pixel: Vec): void {
  traceCircle(frame, pixel, 9)
  stroke(frame, 'canvas-halo', 3)
  fill(frame, 'danger')
  frame.context.beginPath()
  traceSpokes(frame, pixel, 4, [0, 4.5], Math.PI / 4)
  stroke(frame, 'panel', 1.75)
}
