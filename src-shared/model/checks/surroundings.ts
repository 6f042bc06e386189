import { waveKindOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import type { FieldPath, Issue } from '@shared/input-error'
import type { Problem } from '@shared/model/problem'
import { plainScene } from '@shared/model/requirements'
import { isGuide } from '@shared/model/surroundings'
import { surfacesOf } from './surfaces'

const when = (isWrong: unknown, message: string, ...path: FieldPath): Issue[] => (isWrong ? [{ path, message }] : [])

/** Whether a direction, in degrees, is less than a right angle from another. */
const isToward = (direction: number, target: number): boolean =>
  Math.abs(((((direction - target) % 360) + 540) % 360) - 180) < 90

/** A wave, a source, surroundings and a geometry that do not go together. */
export function surroundingsIssues(scene: Scene, problem: Problem): Issue[] {
  const { wave, source } = scene
  const { symmetry, surroundings } = problem
  const kind = waveKindOf(wave)
  const vibrating = surfacesOf(scene).filter(({ surface }) => surface.type === 'vibrating')
  const issues = [
    ...when(kind !== 'sound' && symmetry !== 'plane', `${kind} waves are for plane scenes only`, 'geometry'),
    ...when(
      surroundings.type === 'periodic' && symmetry !== 'plane',
      'a periodic row is for plane scenes only',
      'geometry',
    ),
  ]
  if (isGuide(surroundings)) return [...issues, ...guideIssues(scene, vibrating.at(0)?.path)]
  if (source.type === 'enclosed') return [...issues, ...plainScene('the test by enclosed sources')(problem).slice(0, 1)]
  const [inward, range] =
    symmetry === 'plane' ? [-90, 'the ground: between −180° and 0°'] : [180, 'the baffle: between 90° and 270°']
  return [
    ...issues,
    ...when(
      source.type === 'none' && vibrating.length === 0,
      'nothing makes a wave: give a source, or a vibrating wall',
      'source',
    ),
    ...when(
      surroundings.ground && source.type === 'plane' && !isToward(source.direction, inward),
      `the wave must travel toward ${range}, and not along it`,
      'source',
      'direction',
    ),
  ]
}

function guideIssues({ wave, source, surroundings }: Scene, vibrating?: FieldPath): Issue[] {
  const isDuct = surroundings?.type === 'duct'
  const guide = isDuct ? 'a duct' : 'a periodic row'
  const direction = source.type === 'plane' ? source.direction : null
  return [
    ...when(direction === null, `${guide} takes only a plane wave`, 'source'),
    ...when(
      direction !== null && (isDuct ? direction % 180 !== 0 : !isToward(direction, -90)),
      isDuct
        ? 'in a duct the wave travels along it, at 0° or 180°'
        : 'onto a periodic row the wave must travel downward: between −180° and 0°',
      'source',
      'direction',
    ),
    ...when(vibrating, `${guide} does not take vibrating walls`, ...(vibrating ?? [])),
    ...when('air' in wave && wave.air, `${guide} does not take the air's absorption`, 'wave', 'air'),
    ...when(
      isDuct && 'polarisation' in wave && wave.polarisation === 'TM',
      'between conducting walls only TE has a plane mode',
      'wave',
      'polarisation',
    ),
  ]
}
