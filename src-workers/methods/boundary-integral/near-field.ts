import { COINCIDENT } from '@shared/geometry/outline'
import { vec } from '@shared/geometry/vec'
import { accumulate, complexVector, type ComplexVector } from '@workers/math/complex'
import type { IncidentWave } from '@workers/waves/incident'
import type { Sampler } from '@workers/waves/outgoing'
import { panelsByMedium, type Element } from './element'
import { MOST_POINTS } from './influence'
import { sideOfLoops, sideTest } from './inside'
import { layerSum, type Foot } from './layer-sum'
import type { Medium } from './medium'
import type { Panel } from './panel'
import { gaussBasis } from './rules'
import { decidingShare } from './wall'

/** Samples the scattered field anywhere that waves reach, the walls included. Elsewhere in a body of parts it is NaN. */
export function nearFieldSampler(
  elements: Element[],
  fluid: Medium,
  { density, background }: Record<'density' | 'background', ComplexVector>,
  incident: IncidentWave['sample'],
  accuracy: number,
): Sampler {
  const total = accumulate(accumulate(complexVector(density.re.length), density), background)
  const basis = new Float64Array(MOST_POINTS)
  const sample = new Float64Array(6)
  const byMedium = panelsByMedium(elements)
  const outside = byMedium.get(fluid) ?? []

  function subtractIncident(x: number, y: number, out: Float64Array): void {
    incident(x, y, sample)
    out[0] -= sample[0]
    out[1] -= sample[1]
  }

  /** Green's formula jumps at the wall, where the density itself is the answer. */
  function readWall({ panel, parameter }: Foot, x: number, y: number, out: Float64Array): void {
    const { first, nodeCount, wall } = panel
    out[0] = out[1] = 0
    if (!wall.body.isFaint) subtractIncident(x, y, out)
    if (wall.condition.kind === 'dirichlet') return
    gaussBasis(nodeCount).valuesAt((parameter + 1) / 2, basis)
    for (let j = 0; j < nodeCount; j++) {
      out[0] += basis[j] * density.re[first + j]
      out[1] += basis[j] * density.im[first + j]
    }
  }

  function interiorOf(panels: Panel[]): Sampler {
    const { body } = panels[0].wall
    const share = Math.max(1e-6, Math.min(...panels.map(({ wall }) => decidingShare(wall))))
    const within = layerSum(panels, total, accuracy * share)
    // Minus the incident wave, with the same error of interpolation as the total field, which then cancels.
    const own = body.isFaint ? outside.filter(({ wall }) => wall.body === body) : null
    const cancelling = own && layerSum(own, background, accuracy * share)
    return (x, y, out) => {
      const foot = within(x, y, out)
      if (isTouching(foot)) return readWall(foot, x, y, out)
      if (!cancelling) return subtractIncident(x, y, out)
      cancelling(x, y, sample)
      out[0] += sample[0]
      out[1] += sample[1]
    }
  }

  const inFluid = layerSum(outside, density, accuracy)
  const interiors = [...byMedium]
    .filter(([medium]) => medium !== fluid)
    .map(([medium, panels]) => {
      const { borders, size } = panels[0].wall.body
      return { sideAt: sideTest(borders.get(medium) ?? [], size), sample: interiorOf(panels) }
    })
  const bodies = [...new Set(outside.map(({ wall }) => wall.body))].filter(({ isPlain }) => !isPlain)
  const solids = bodies.map(({ borders, size }) => sideTest(borders.get(fluid) ?? [], size))
  return (x, y, out) => {
    for (const interior of interiors) if (interior.sideAt(x, y) !== 'outside') return interior.sample(x, y, out)
    for (const sideAt of solids) if (sideAt(x, y) === 'inside') return void out.fill(NaN)
    const foot = inFluid(x, y, out)
    if (isTouching(foot) || isBuried(foot, x, y)) readWall(foot, x, y, out)
  }
}

/** So near a panel that it and the exact outline may disagree about the side. */
function isTouching({ distance, panel: { wall, arc } }: Foot): boolean {
  return distance <= 2 * (COINCIDENT * wall.body.size + arc.misfit)
}

function isBuried({ isBehind, panel: { wall } }: Foot, x: number, y: number): boolean {
  const { borders, size } = wall.body
  return isBehind && sideOfLoops(borders.get(wall.front) ?? [], vec(x, y), COINCIDENT * size) !== 'outside'
}
