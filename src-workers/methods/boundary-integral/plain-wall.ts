import { areaOf, fluidAngle, perimeterOf, type Outline } from '@shared/geometry/outline'
import { reversed } from '@shared/geometry/piece'
import { add, type Vec } from '@shared/geometry/vec'
import type { FluidMatter, Wall as WallMatter } from '@shared/model/surfaces'
import { impenetrableWall } from '@workers/waves/wall-condition'
import { cornerSingularity, shortestPanel, type Joint } from './joint'
import { contrastOf, FAINT, mediumOf, type Medium } from './medium'
import { paced } from './pacing'
import { spanning, type Wall } from './wall'

/** The one closed wall of a body that is all of one still surface or one fluid. The outline is measured from `origin`. */
export function plainWall(
  outline: Outline,
  matter: FluidMatter | { type: 'wall'; wall: WallMatter },
  fluid: Medium,
  origin: Vec,
  noise: number,
): Wall {
  const { chords, size } = outline
  const { wavenumber } = fluid
  const condition: Wall['condition'] =
    matter.type === 'wall'
      ? impenetrableWall(matter.wall, wavenumber)
      : { kind: 'transmission', back: mediumOf(matter, wavenumber) }
  const back = condition.kind === 'transmission' ? condition.back : undefined
  const starts = outline.pieces.map((piece) => piece.at(0))
  const joints = outline.pieces.map((piece, i, all): Joint => {
    const angle = fluidAngle(outline, i)
    return {
      point: starts[i],
      ...cornerSingularity(angle, add(starts[i], origin), back && [fluid.density, back.density]),
      shortest: shortestPanel([reversed(all[(i + all.length - 1) % all.length]), piece], angle, size, noise),
    }
  })
  const perimeter = perimeterOf(outline)
  return {
    body: {
      borders: new Map((back ? [fluid, back] : [fluid]).map((medium) => [medium, [chords]])),
      enclosing: new Set([fluid]),
      anchor: starts[0],
      size,
      area: areaOf(outline),
      perimeter,
      isPlain: true,
      isFaint: !!back && contrastOf(back) < FAINT,
    },
    pieces: outline.pieces.map((piece, i) => spanning(paced(piece), starts[i], starts[(i + 1) % starts.length])),
    joints,
    front: fluid,
    condition,
    scale: Math.min(size / 2, 1 / wavenumber),
    perimeter,
    noise,
  }
}
