import { hatchStrokes } from '@shared/figures/bodies/hatch'
import { WALL_BANDS } from '@shared/figures/bodies/looks'
import { GROUND_HATCH, surroundingsPicture } from '@shared/figures/bodies/surroundings'
import { widened } from '@shared/geometry/bounds'
import { polygonOf } from '@shared/geometry/traced-outlines'
import { isFilling } from '@shared/model/surface-choices'
import { isInFreeSpace } from '@shared/results/subject'
import { fillFace, onScreen, traceLines, tracePixels } from '@renderer/canvas/body-painting'
import { stroke } from '@renderer/canvas/painting'
import { visibleBounds } from '@renderer/canvas/viewport'
import { useSceneStore } from '@renderer/scene/scene-store'
import type { Layer } from './layer'

const HATCH_PIXELS = 10
const FAINT = 0.4

/** The ground or a duct's walls as a hatched section, and a row's cell with its neighbours paler. */
export const surroundingsLayer: Layer = {
  id: 'surroundings',
  isEmpty: () => isInFreeSpace(useSceneStore().scene),
  paint(painter) {
    const { context, view, colour } = painter
    const { scene } = useSceneStore()
    const { solid, surface, walls, cellEdges, copies } = surroundingsPicture(
      scene,
      widened(visibleBounds(view), 0.01),
      view.scale,
    )
    fillFace(painter, { surface, loops: solid }, colour('canvas'))
    for (const face of copies.faces) {
      if (isFilling(face.surface)) continue
      fillFace(painter, face, colour('canvas'))
      fillFace(painter, face, colour(`surface-${face.surface.type}`), FAINT)
    }

    context.globalAlpha = FAINT
    const window = { left: 0, right: view.width, bottom: 0, top: view.height }
    tracePixels(painter, hatchStrokes(onScreen(painter, solid), GROUND_HATCH, HATCH_PIXELS, window))
    stroke(painter, 'outline', 0.75)
    traceLines(painter, copies.lines)
    stroke(painter, 'outline', 1)
    // Where a cut lies in the fluid it has no wall, but must be seen to be edited.
    traceLines(
      painter,
      scene.obstacles.filter(({ cut }) => cut).map((cut) => polygonOf(cut, view.scale)),
    )
    stroke(painter, 'outline', 1, [2, 4])
    context.globalAlpha = 1

    traceLines(painter, cellEdges)
    stroke(painter, 'outline', 1, [6, 5])
    traceLines(painter, walls)
    const band = surface.type === 'hard' ? undefined : WALL_BANDS[surface.type]
    if (band) stroke({ ...painter, colour: () => band.colour }, '', 5)
    stroke(painter, 'outline', 1.25)
  },
}
