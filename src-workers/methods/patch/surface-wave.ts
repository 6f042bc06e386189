import type { Outline } from '@shared/geometry/outline'
import { wallFeatures } from '@workers/discretisation/refinement-points'
import type { RefinementPoint } from '@workers/grid/lattice/spacing'

/**
 * Roughly how strongly a surface wave of wavenumber κ is launched, against the incident wave. It takes something as
 * abrupt as the wave is short: a corner gives (k/κ)^(π/ω), and a source, a neighbour or a tight bend at a distance d
 * gives exp(−κd).
 */
export function launchedAmplitude(
  outline: Outline,
  refinementPoints: RefinementPoint[],
  wavenumber: number,
  along: number,
): number {
  const ratio = Math.max(1, wavenumber) / along
  // Where pieces meet smoothly, the curvature or its slope still jumps.
  const fromJoints = outline.pieces.length > 1 ? ratio ** 2 : 0
  const fromWall = wallFeatures(outline).map(({ bend, curvature }) =>
    bend
      ? Math.min(1, Math.abs(bend)) * ratio ** Math.min(2, Math.PI / (Math.PI + bend))
      : Math.exp(-along / Math.abs(2 * curvature)),
  )
  return [...fromWall, ...refinementPoints.map(({ gap }) => Math.exp(-along * gap))].reduce(
    (most, one) => Math.max(most, one),
    fromJoints,
  )
}
