import { obstacleLabel, wavenumberOf } from '@shared/document/quantities'
import type { Obstacle, Scene } from '@shared/document/schema'
import { boundsContain, boundsOf, forMeetingPairs, type Bounds } from '@shared/geometry/bounds'
import { findContact, sideOf } from '@shared/geometry/chord'
import { COINCIDENT, formatPlace, type Outline } from '@shared/geometry/outline'
import { placedOutline, placementOf, toScene, type PlacedShape } from '@shared/geometry/shapes'
import { fromPair, norm, toPair, type Vec } from '@shared/geometry/vec'
import { InputError, type Issue } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { revolvedIssues } from './revolved'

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

/** What is wrong with a scene's geometry: bad outlines, obstacles that overlap, a source that is not in the fluid. */
export function layoutIssues(scene: Scene): Issue[] {
  if (!(Math.abs(Math.log10(wavenumberOf(scene.wave))) < 305)) {
    return [{ path: ['wave'], message: 'the wavelength is too long or too short to compute with' }]
  }
  const issues: Issue[] = []
  const label = ({ index }: BodyOutline): string => obstacleLabel(scene.obstacles[index], index)
  const bodies = scene.obstacles.flatMap((obstacle, index) => {
    try {
      const body = bodyOutline(obstacle, index)
      if (norm(body.outline.chords[0].start) <= LIMITS.sizesFromOrigin * body.outline.size) return [body]
      const message = `${label(body)} is over ${LIMITS.sizesFromOrigin} times its size from the origin, where round-off blurs it`
      issues.push({ path: ['obstacles', index], message })
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      issues.push(...error.issues.map((issue) => shapeIssue(issue, obstacle, index)))
    }
    return []
  })

  forMeetingPairs(
    bodies.map(({ bounds }) => bounds),
    (i, j) => {
      const first = bodies[i]
      const second = bodies[j]
      const clash = clashOf(first, second)
      if (clash) {
        const message = `${label(second)} ${clash.verb} ${label(first)} at ${formatPlace(clash.place)}`
        issues.push({ path: ['obstacles', second.index], message, place: toPair(clash.place) })
      }
      return issues.length >= MOST_ISSUES
    },
  )

  if (scene.source.type === 'point') {
    const place = scene.source.position
    for (const body of bodies) {
      const side = sideOfBody(body, fromPair(place))
      if (side === 'outside') continue
      const message = `the point source lies ${side === 'wall' ? 'on the wall of' : 'inside'} ${label(body)}`
      issues.push({ path: ['source', 'position'], message, place })
    }
  }
  if (scene.source.type === 'enclosed' && issues.length === 0) {
    scene.source.positions.forEach((place, i) => {
      if (bodies.some((body) => sideOfBody(body, fromPair(place)) === 'inside')) return
      issues.push({
        path: ['source', 'positions', i],
        message: 'an enclosed source must lie inside an obstacle',
        place,
      })
    })
  }
  return scene.geometry === 'axisymmetric' && issues.length === 0 ? revolvedIssues(scene, bodies) : issues
}

function shapeIssue({ path, message, place }: Issue, obstacle: Obstacle, index: number): Issue {
  const issue = { path: ['obstacles', index, 'shape', ...path], message }
  return place ? { ...issue, place: toPair(toScene(placementOf(obstacle), fromPair(place))) } : issue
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
