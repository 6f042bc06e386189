import { sideOf } from '@shared/geometry/chord'
import { COINCIDENT } from '@shared/geometry/outline'
import { vec } from '@shared/geometry/vec'
import { accumulate, complexVector, type ComplexVector } from '@workers/math/complex'
import type { IncidentWave } from '@workers/waves/incident'
import type { Sampler } from '@workers/waves/outgoing'
import { backgroundOf, outerPanels, type Element } from './element'
import { MOST_POINTS } from './influence'
import { insideTest } from './inside'
import { layerSum, type Foot } from './layer-sum'
import { decidingShare, isFaint } from './medium'
import { gaussBasis } from './rules'
import type { Wall } from './wall'

/** Samples the scattered field anywhere in the fluid or in a penetrable body, the walls included. */
export function nearFieldSampler(
  elements: Element[],
  density: ComplexVector,
  incident: IncidentWave['sample'],
  accuracy: number,
): Sampler {
  const background = backgroundOf(elements, incident)
  const total = accumulate(accumulate(complexVector(density.re.length), density), background)
  const basis = new Float64Array(MOST_POINTS)
  const sample = new Float64Array(6)

  function subtractIncident(x: number, y: number, out: Float64Array): void {
    incident(x, y, sample)
    out[0] -= sample[0]
    out[1] -= sample[1]
  }

  /** Green's formula jumps at the wall, where the density itself is the answer. */
  function readWall({ panel, parameter }: Foot, x: number, y: number, out: Float64Array): void {
    const { first, nodeCount, wall } = panel
    out[0] = out[1] = 0
    if (!isFaint(wall.condition)) subtractIncident(x, y, out)
    if (wall.condition.kind === 'dirichlet') return
    gaussBasis(nodeCount).valuesAt((parameter + 1) / 2, basis)
    for (let j = 0; j < nodeCount; j++) {
      out[0] += basis[j] * density.re[first + j]
      out[1] += basis[j] * density.im[first + j]
    }
  }

  function interiorOf(wall: Wall): Sampler {
    const own = elements.filter(({ outer }) => outer[0].wall === wall)
    const inner = own.flatMap(({ inner }) => inner)
    const share = Math.max(1e-6, decidingShare(wall.condition))
    const within = layerSum(inner, total, accuracy * share)
    // Minus the incident wave, with the same error of interpolation as the total field, which then cancels.
    const cancelling = isFaint(wall.condition) ? layerSum(outerPanels(own), background, accuracy * share) : null
    return (x, y, out) => {
      const foot = within(x, y, out)
      if (isTouching(foot)) return readWall(foot, x, y, out)
      if (!cancelling) return subtractIncident(x, y, out)
      cancelling(x, y, sample)
      out[0] += sample[0]
      out[1] += sample[1]
    }
  }

  const inFluid = layerSum(outerPanels(elements), density, accuracy)
  const bodies = [...new Set(elements.flatMap(({ inner }) => inner.map(({ wall }) => wall)))].map((wall) => ({
    contains: insideTest(wall.outline),
    sample: interiorOf(wall),
  }))
  return (x, y, out) => {
    for (const body of bodies) if (body.contains(x, y)) return body.sample(x, y, out)
    const foot = inFluid(x, y, out)
    if (isTouching(foot) || isBuried(foot, x, y)) readWall(foot, x, y, out)
  }
}

/** So near a panel that it and the exact outline may disagree about the side. */
function isTouching({ distance, panel: { wall, arc } }: Foot): boolean {
  return distance <= 2 * (COINCIDENT * wall.outline.size + arc.misfit)
}

function isBuried({ isBehind, panel: { wall } }: Foot, x: number, y: number): boolean {
  return isBehind && sideOf(wall.outline.chords, vec(x, y), COINCIDENT * wall.outline.size) !== 'outside'
}
