import { wavenumberOf } from '@shared/document/quantities'
import type { Scene, Source } from '@shared/document/schema'
import { boundsContain, boundsOf, forMeetingPairs, type Bounds } from '@shared/geometry/bounds'
import { findContact, sideOf } from '@shared/geometry/chord'
import { COINCIDENT, formatPlace, type Outline } from '@shared/geometry/outline'
import { placedOutline, type PlacedShape } from '@shared/geometry/shapes'
import { fromPair, toPair, type Vec } from '@shared/geometry/vec'
import { InputError, rethrowUnless, type Issue } from '@shared/input-error'
import { gradingIssues } from './checks/grading'
import { outlineIssues } from './checks/outlines'
import { paintedIssues } from './checks/painted'
import { pointSourceIssues, whereInPainting } from './checks/sources'
import { surfaceIssues } from './checks/surfaces'
import { surroundingsIssues } from './checks/surroundings'
import { surveyOf } from './painting/survey'
import { problemOf, type Problem } from './problem'
import { isRing, revolvedIssues } from './revolved'

const MOST_ISSUES = 20

/** An obstacle's outline in the scene. */
export interface BodyOutline {
  index: number
  outline: Outline
  bounds: Bounds
}

export function bodyOutline(placed: PlacedShape, index: number): BodyOutline {
  const outline = placedOutline(placed)
  const margin = Math.max(...outline.chords.map(({ sag }) => sag)) + COINCIDENT * outline.size
  return {
    index,
    outline,
    bounds: boundsOf(
      outline.chords.map(({ start }) => start),
      margin,
    ),
  }
}

export function sideOfBody({ outline, bounds }: BodyOutline, point: Vec): 'inside' | 'wall' | 'outside' {
  return boundsContain(bounds, point) ? sideOf(outline.chords, point, COINCIDENT * outline.size) : 'outside'
}

/** What is wrong with a scene that has the right form: its materials, its surroundings, its geometry or its sources. */
export function layoutIssues(scene: Scene): Issue[] {
  const issues = physicsIssues(scene)
  return issues.length > 0 ? issues : geometryIssues(scene)
}

/** The faults that can be found without building an outline. */
export function physicsIssues(scene: Scene): Issue[] {
  if (!(Math.abs(Math.log10(wavenumberOf(scene.wave))) < 305)) {
    return [{ path: ['wave'], message: 'the wavelength is too long or too short to compute with' }]
  }
  return [...surfaceIssues(scene), ...surroundingsIssues(scene, problemOf(scene))].slice(0, MOST_ISSUES)
}

/** Whether each obstacle is one shape that stands clear of everything else, so that nothing needs to be painted. */
export const standsApart = ({ bodies, surroundings, symmetry }: Problem): boolean =>
  surroundings.type === 'free' &&
  bodies.every(({ parts }) => parts.length === 1 && !parts[0].isCut && parts[0].edges.length === 0) &&
  (symmetry === 'plane' || !bodies.some(isRing))

/** Bad outlines, obstacles that overlap, slivers, formulas that fail somewhere, a source that is not in the fluid. */
export function geometryIssues(scene: Scene): Issue[] {
  const problem = problemOf(scene)
  const ofBodies = problem.bodies.map(({ parts }) => parts.flatMap((part) => outlineIssues(part, problem.surroundings)))
  const ofOutlines = ofBodies.flat()
  const stages = [
    () => (problem.symmetry === 'plane' ? [] : revolvedIssues(scene, problem)),
    () => gradingIssues(problem),
  ]
  if (standsApart(problem)) {
    const bodies = problem.bodies.flatMap((body, i) => (ofBodies[i].length === 0 ? bodyOutline(body, i) : []))
    stages.unshift(
      () => [
        ...ofOutlines,
        ...clashIssues(problem, bodies),
        ...pointSourceIssues(scene.source, (point) => whereAmong(problem, bodies, point)),
      ],
      () => enclosedSourceIssues(scene.source, bodies),
    )
  } else {
    stages.unshift(() => ofOutlines)
    stages.push(() => builtUpIssues(scene, problem))
  }
  for (const stage of stages) {
    const issues = stage()
    if (issues.length > 0) return issues.slice(0, MOST_ISSUES)
  }
  return []
}

function builtUpIssues(scene: Scene, problem: Problem): Issue[] {
  try {
    const survey = problem.bodies.length > 0 ? surveyOf(problem) : null
    return [
      ...(survey ? paintedIssues(scene, problem, survey) : []),
      ...pointSourceIssues(scene.source, (point) => whereInPainting(problem, survey, point)),
    ]
  } catch (error) {
    rethrowUnless(InputError, error)
    return [
      { path: ['surroundings'], message: 'the surroundings and the obstacles differ too much in size to compute with' },
    ]
  }
}

function clashIssues(problem: Problem, bodies: BodyOutline[]): Issue[] {
  const issues: Issue[] = []
  const label = ({ index }: BodyOutline): string => problem.bodies[index].label
  forMeetingPairs(
    bodies.map(({ bounds }) => bounds),
    (i, j) => {
      const first = bodies[i]
      const second = bodies[j]
      const clash = clashOf(first, second)
      if (clash) {
        const message = `${label(second)} ${clash.verb} ${label(first)} at ${formatPlace(clash.place)}`
        const place = toPair(clash.place)
        issues.push({ path: ['obstacles', second.index], message, place, cause: 'overlap', other: first.index })
      }
      return issues.length >= MOST_ISSUES
    },
  )
  return issues
}

function whereAmong(problem: Problem, bodies: BodyOutline[], point: Vec): string | undefined {
  const body = bodies.find((candidate) => sideOfBody(candidate, point) !== 'outside')
  return (
    body && `${sideOfBody(body, point) === 'wall' ? 'on the wall of' : 'inside'} ${problem.bodies[body.index].label}`
  )
}

function enclosedSourceIssues(source: Source, bodies: BodyOutline[]): Issue[] {
  if (source.type !== 'enclosed') return []
  return source.positions.flatMap((place, i) =>
    bodies.some((body) => sideOfBody(body, fromPair(place)) === 'inside')
      ? []
      : { path: ['source', 'positions', i], message: 'an enclosed source must lie inside an obstacle', place },
  )
}

function clashOf(first: BodyOutline, second: BodyOutline): { verb: string; place: Vec } | null {
  const own = first.outline.chords
  const other = second.outline.chords
  const clearance = COINCIDENT * Math.min(first.outline.size, second.outline.size)
  const place = findContact([...own, ...other], clearance, (i, j) => i < own.length && j >= own.length)
  if (place) return { verb: 'overlaps or touches', place }
  if (sideOfBody(first, other[0].start) === 'inside') return { verb: 'lies inside', place: other[0].start }
  if (sideOfBody(second, own[0].start) === 'inside') return { verb: 'encloses', place: own[0].start }
  return null
}
