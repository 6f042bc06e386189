import { frequencyOf, obstacleLabel, waveKindOf, type WaveKind } from '@shared/document/quantities'
import type { Scene, Surface, SurfaceOf, Wave } from '@shared/document/schema'
import type { FieldPath, Issue } from '@shared/input-error'
import { liningAdmittance } from '@shared/model/porous'
import { surfacesFor } from '@shared/model/surface-choices'
import { listed } from '@shared/text/wording'

export interface PlacedSurface {
  surface: Surface
  path: FieldPath
  /** What has it, for messages. */
  label: string
}

/** Every surface of a scene: the ground's, and those of its obstacles, their parts and their edges. */
export function surfacesOf({ surroundings, obstacles }: Scene): PlacedSurface[] {
  const ofGround = (surface: Surface | undefined, field: string): PlacedSurface[] =>
    surface ? [{ surface, path: ['surroundings', field], label: 'the ground' }] : []
  return [
    ...(surroundings?.type === 'ground' ? ofGround(surroundings.surface, 'surface') : []),
    ...(surroundings?.type === 'periodic' ? ofGround(surroundings.ground, 'ground') : []),
    ...obstacles.flatMap((obstacle, index) =>
      [obstacle, ...(obstacle.parts ?? [])].flatMap(({ surface, edges = [] }, i) => {
        const path = ['obstacles', index, ...(i > 0 ? ['parts', i - 1] : [])]
        const label = obstacleLabel(obstacle, index)
        return [
          { surface, path: [...path, 'surface'], label },
          ...edges.map((edge, j) => ({ surface: edge.surface, path: [...path, 'edges', j, 'surface'], label })),
        ]
      }),
    ),
  ]
}

const NEEDS_FREQUENCY = 'needs a frequency: give the wave a frequency, or a soundSpeed with its wavenumber'
const JCA_FIELDS = ['porosity', 'tortuosity', 'viscousLength', 'thermalLength'] as const

/** Surfaces that the wave cannot have, and materials that cannot exist. */
export function surfaceIssues(scene: Scene): Issue[] {
  const { wave } = scene
  const lacksFrequency = 'air' in wave && wave.air && frequencyOf(wave) === undefined
  return [
    ...(lacksFrequency ? [{ path: ['wave', 'air'], message: `the air's absorption ${NEEDS_FREQUENCY}` }] : []),
    ...surfacesOf(scene).flatMap(({ surface, path }) =>
      issuesOfSurface(surface, wave).map((issue) => ({ ...issue, path: [...path, ...issue.path] })),
    ),
  ]
}

function issuesOfSurface(surface: Surface, wave: Wave): Issue[] {
  const kind = waveKindOf(wave)
  if (!surfacesFor(kind).includes(surface.type)) return [{ path: [], message: wrongKind(surface, kind) }]
  switch (surface.type) {
    case 'lining':
    case 'porous':
      return porousIssues(surface, wave)
    case 'elastic':
      return elasticIssues(surface)
    case 'dielectric':
      return dielectricIssues(surface)
    default:
      return []
  }
}

function wrongKind({ type }: Surface, kind: WaveKind): string {
  if (kind === 'sound') return `a ${type} needs an electromagnetic wave, which has a frequency and a polarisation`
  const taken = listed(surfacesFor(kind), 'or')
  return `${kind === 'water' ? 'water' : 'electromagnetic'} waves take the surface ${taken}, not ${type}`
}

function porousIssues(surface: SurfaceOf<'lining' | 'porous'>, wave: Wave): Issue[] {
  const { model = 'miki' } = surface
  const unread = model === 'johnson-champoux-allard' ? [] : JCA_FIELDS.filter((field) => surface[field] !== undefined)
  if (unread.length > 0)
    return unread.map((field) => ({
      path: [field],
      message: `only the model johnson-champoux-allard reads this, not ${model}`,
    }))
  const frequency = frequencyOf(wave)
  if (frequency === undefined) return [{ path: [], message: `a porous material ${NEEDS_FREQUENCY}` }]
  if (surface.type !== 'lining' || model !== 'delany-bazley' || liningAdmittance(surface, wave).re >= 0) return []
  const message = `at ${Number(frequency.toPrecision(4))} Hz, below its range, Delany and Bazley's model makes this lining give out energy; use miki or johnson-champoux-allard`
  return [{ path: ['model'], message }]
}

/** The bulk modulus, ρ(cp² − 4cs²/3), must be positive. */
function elasticIssues({ speedRatio, shearSpeedRatio }: SurfaceOf<'elastic'>): Issue[] {
  const most = (Math.sqrt(3) / 2) * speedRatio
  if (shearSpeedRatio < most) return []
  const message = `no solid has this shear speed: it must be less than √3/2 of the speedRatio, ${Number(most.toPrecision(5))}, not ${shearSpeedRatio}`
  return [{ path: ['shearSpeedRatio'], message }]
}

function dielectricIssues(surface: SurfaceOf<'dielectric'>): Issue[] {
  return (['permittivity', 'permeability'] as const).flatMap((field) => {
    const value = surface[field] ?? 1
    const [re, im] = typeof value === 'number' ? [value, 0] : value
    if (im < 0)
      return {
        path: [field, 1],
        message: `must be at least 0, not ${im}: loss is positive, and this would give out energy`,
      }
    const size = Math.hypot(re, im)
    return size >= 1e-9 && size <= 1e12
      ? []
      : { path: [field], message: `its magnitude must be from 1e-9 to 1e12, not ${size}` }
  })
}
