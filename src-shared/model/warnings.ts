import { frequencyOf, speedOf } from '@shared/document/quantities'
import type { Scene, SurfaceOf, Wave } from '@shared/document/schema'
import { capitalised } from '@shared/text/wording'
import { extremesOf, gradedRatios } from './checks/grading'
import { surfacesOf, type PlacedSurface } from './checks/surfaces'
import { standsApart } from './layout'
import { partOf } from './painting/layers'
import { surveyOf } from './painting/survey'
import type { Part } from './parts'
import { densityOf, liningAdmittance } from './porous'
import { problemOf, type Problem } from './problem'

const MOST_WARNINGS = 10

/** Air's speed of sound from −100 °C to 250 °C, in m/s. */
const AIR_SPEEDS = [260, 460]

/** Past this ratio of a formula's greatest value to its least, a slip in it is likelier than such a material. */
const WILD_GRADING = 100

/** What may make a result other than the user expects, in whole sentences. The scene must have no `layoutIssues`. */
export function modelWarnings(scene: Scene, ofLayout = layoutWarnings(problemOf(scene))): string[] {
  const surfaces = surfacesOf(scene)
  const warnings = [
    ...airWarnings(scene.wave, surfaces),
    ...surfaces.flatMap(({ surface, label }) => {
      if (surface.type === 'lining' || surface.type === 'porous') return porousWarnings(surface, label, scene.wave)
      return []
    }),
    ...ofLayout,
  ]
  const distinct = [...new Set(warnings)]
  if (distinct.length <= MOST_WARNINGS) return distinct
  return [
    ...distinct.slice(0, MOST_WARNINGS - 1),
    `There are ${distinct.length - MOST_WARNINGS + 1} more warnings about the scene.`,
  ]
}

/** Those that are the same at every frequency. */
export const layoutWarnings = (problem: Problem): string[] => [
  ...gradingWarnings(problem),
  ...unlinedCutWarnings(problem),
  ...(standsApart(problem) || problem.bodies.length === 0 ? [] : hiddenWarnings(problem)),
]

function airWarnings(wave: Wave, surfaces: PlacedSurface[]): string[] {
  const speed = speedOf(wave)
  if (speed === undefined || (speed >= AIR_SPEEDS[0] && speed <= AIR_SPEEDS[1])) return []
  const notAir = `for air, and a sound speed of ${speed} m/s is not air's.`
  return [
    ...(surfaces.some(({ surface }) => 'flowResistivity' in surface) ? [`The porous models are ${notAir}`] : []),
    ...('air' in wave && wave.air ? [`The absorption is worked out ${notAir}`] : []),
  ]
}

/** The frequency is left out of the words, so that the points of a sweep share one warning. */
function porousWarnings(surface: SurfaceOf<'lining' | 'porous'>, label: string, wave: Wave): string[] {
  const { model = 'miki', flowResistivity } = surface
  const frequency = frequencyOf(wave)
  if (model === 'johnson-champoux-allard' || frequency === undefined) return []
  // Miki fitted f/σ from 0.01 to 1, and Delany and Bazley ρf/σ.
  const highest = flowResistivity / (model === 'miki' ? 1 : densityOf(wave))
  if (frequency >= highest / 100 && frequency <= highest) return []
  const name = model === 'miki' ? "Miki's" : "Delany and Bazley's"
  const [from, to] = [highest / 100, highest].map((end) => Number(end.toPrecision(3)))
  const isActive = surface.type === 'lining' && liningAdmittance(surface, wave).re < 0
  return [
    `${name} model was fitted from ${from} to ${to} Hz for the flow resistivity of ${label}, and is used outside that range.`,
    ...(isActive ? [`So far below its range, ${name} model makes the lining of ${label} give out energy.`] : []),
  ]
}

function gradingWarnings(problem: Problem): string[] {
  return gradedRatios(problem).flatMap((ratio) => {
    const [least, most] = extremesOf(problem, ratio).map(({ value }) => Number(value.toPrecision(3)))
    if (!(most > WILD_GRADING * least)) return []
    return `The ${ratio.quantity} ratio of ${ratio.part.label} varies from ${least} to ${most}; check its formula, whose x and y are in metres.`
  })
}

/** A material can neither fill a cut in the surroundings nor line it, so the walls keep the surroundings' surface. */
function unlinedCutWarnings({ bodies }: Problem): string[] {
  return bodies
    .filter(({ parts: [own] }) => own.isCut && own.matter.type !== 'wall')
    .map(
      ({ label, surfaceName }) =>
        `${capitalised(label)} is a cut, so its ${surfaceName} material is not used; to fill the cut, give it a part of that material.`,
    )
}

/** Parts, cuts and edges that change nothing. */
function hiddenWarnings(problem: Problem): string[] {
  const shown = new Set<Part | Part['edges'][number]>()
  const { edges, layers } = surveyOf(problem)
  for (const { sides, walls, sources, isSeen } of edges) {
    for (const { top } of sides) if (top && isSeen) shown.add(partOf(problem, top))
    for (const wall of walls) {
      const part = wall?.owner && partOf(problem, wall.owner)
      if (part) shown.add(part).add(wall.edge === undefined ? part : part.edges[wall.edge])
    }
    for (const { outline, isInsideLeft } of sources) {
      const layer = layers[outline]
      if (!layer || !partOf(problem, layer).isCut) continue
      const inside = sides[isInsideLeft ? 0 : 1]
      const cutsBody = inside.covering.some((other) => other.obstacle === layer.obstacle && other.part < layer.part)
      if (layer.part === 0 || cutsBody) shown.add(partOf(problem, layer))
    }
  }
  return problem.bodies.flatMap(({ parts, label }) => {
    if (!parts.some((part) => shown.has(part)))
      return `${capitalised(label)} lies wholly beyond a wall, or is wholly cut away, and changes nothing.`
    return parts.flatMap((part) => {
      const name = capitalised(part.label)
      if (!shown.has(part))
        return part.isCut ? `${name} cuts nothing.` : `${name} is wholly hidden, so no wave meets it.`
      const unused = part.edges.filter((edge) => !shown.has(edge))
      return unused.map(({ pieces }) => `No wave meets the surface that ${part.label} has on piece ${pieces[0]}.`)
    })
  })
}
