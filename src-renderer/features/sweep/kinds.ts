import { placeText } from '@shared/text/places'
import { axisOfParameter } from '@shared/analyses/sweep/document-axes'
import { isSpectral, WATER_PERIOD } from '@shared/analyses/sweep/parameters'
import { ownersOf } from '@shared/analyses/sweep/scene-numbers'
import { rangeUpTo, roundRange, type Variable } from '@shared/analyses/sweep/variable'
import type { SceneDocument } from '@shared/document/document'
import { parameterValues } from '@shared/document/parameters'
import { frequencyOf, isRevolved, wavenumberOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { boundsOf, cornersOf, diagonalOf } from '@shared/geometry/bounds'
import { whyNot } from '@shared/model/capabilities'
import { isInFreeSpace } from '@shared/results/subject'
import { roundUpNicely } from '@shared/units/rounding'
import { obstacleBounds } from '@renderer/scene/extents'
import type { SceneState } from '@renderer/scene/scene-state'

interface SweepKind {
  label: string
  suits?(scene: Scene): boolean
  /** One for each axis. `chosen` is the number that the user has picked from the scene. */
  variables(scene: Scene, chosen: Variable | undefined): Variable[]
  /** Whether each point keeps its whole far field. */
  keepsFarField?: boolean
}

const PARAMETER_STEPS = 10

/** In degrees; each divides a turn. */
const ANGLE_STEPS = [2, 1, 0.5, 0.25, 0.1]

/** The coarsest step that puts so many samples on the finest monostatic lobe, which is λ/2D wide. */
export function angleStep({ obstacles, wave }: Scene, samples: number): number {
  const across = diagonalOf(boundsOf(obstacles.map(obstacleBounds).flatMap(cornersOf)))
  const lobe = 180 / (wavenumberOf(wave) * across)
  return ANGLE_STEPS.find((step) => step <= lobe / samples) ?? Math.min(...ANGLE_STEPS)
}

/** Over a ground or onto a row, the wave must come from the fluid's side and not graze. */
function direction(scene: Scene, step: number): Variable {
  const [from, to] = isInFreeSpace(scene) ? [0, 360] : isRevolved(scene) ? [100, 180] : [-170, -10]
  const range = { from, to, step }
  return { parameter: 'direction', label: 'Direction of travel', quantity: 'angle', rule: {}, range }
}

function wavenumber({ wave }: Scene): Variable {
  const range = rangeUpTo(2 * wavenumberOf(wave))
  return { parameter: 'wavenumber', label: 'Wavenumber', quantity: 'wavenumber', rule: { positive: true }, range }
}

function frequency(range: Variable['range']): Variable {
  return { parameter: 'frequency', label: 'Frequency', quantity: 'frequency', rule: { positive: true }, range }
}

function period({ wave }: Scene): Variable {
  const own = 1 / (frequencyOf(wave) ?? 1)
  return {
    parameter: WATER_PERIOD,
    label: 'Period',
    quantity: 'time',
    rule: { positive: true },
    range: roundRange(own / 2, 2 * own),
  }
}

function tone(scene: Scene): Variable {
  if ('period' in scene.wave) return period(scene)
  return 'frequency' in scene.wave ? frequency(rangeUpTo(2 * scene.wave.frequency)) : wavenumber(scene)
}

const hasPlaneWave = (scene: Scene): boolean => scene.source.type === 'plane' && !whyNot('direction-sweep', scene)

const KINDS = {
  direction: { label: 'Direction', suits: hasPlaneWave, variables: (scene) => [direction(scene, angleStep(scene, 4))] },
  frequency: { label: 'Frequency', suits: ({ wave }) => 'frequency' in wave, variables: (scene) => [tone(scene)] },
  period: { label: 'Period', suits: ({ wave }) => 'period' in wave, variables: (scene) => [period(scene)] },
  wavenumber: { label: 'Wavenumber', variables: (scene) => [wavenumber(scene)] },
  number: { label: 'A number in the scene', variables: (_, chosen) => (chosen ? [chosen] : []) },
  'number-map': {
    label: 'Map: a number and frequency',
    variables: (scene, chosen) => (chosen ? [chosen, tone(scene)] : []),
  },
  'monostatic-map': {
    label: 'Map: monostatic',
    suits: hasPlaneWave,
    variables: (scene) => [tone(scene), direction(scene, Math.max(0.5, angleStep(scene, 2)))],
  },
  'far-field-map': {
    label: 'Map: far field',
    suits: (scene) => !whyNot('far-field', scene),
    variables: (scene) => [tone(scene)],
    keepsFarField: true,
  },
} satisfies Record<string, SweepKind>

export type SweepKindId = keyof typeof KINDS
export const SWEEP_KINDS: Record<SweepKindId, SweepKind> = KINDS

/** The kind that has these axes. A file may ask for a sweep that is of no kind. */
export function kindOf(parameters: string[], keepsFarField: boolean): SweepKindId | undefined {
  const roles = parameters.map((name) => (isSpectral(name) ? 'tone' : name === 'direction' ? name : 'number')).join(' ')
  if (keepsFarField) return roles === 'tone' ? 'far-field-map' : undefined
  if (roles === 'tone')
    return parameters[0] === 'frequency' ? 'frequency' : parameters[0] === WATER_PERIOD ? 'period' : 'wavenumber'
  if (roles === 'direction' || roles === 'number') return roles
  return roles === 'number tone' ? 'number-map' : roles === 'tone direction' ? 'monostatic-map' : undefined
}

/** Something whose numbers can be swept: the document's parameters, or a part of its scene. */
export interface NumberOwner {
  path: string
  label: string
  numbers(): Variable[]
}

function parameterVariables(document: SceneDocument): Variable[] {
  return Object.entries(parameterValues(document)).map(([name, value]) => {
    const reach = Math.abs(value) / 2 || 1
    const slider = document.sliders?.[name]
    const { from, to } = slider && slider.from < slider.to ? slider : roundRange(value - reach, value + reach)
    // Every value has its own grid, so there are fewer than of frequencies.
    const range = { from, to, step: slider?.step ?? roundUpNicely((to - from) / PARAMETER_STEPS) }
    return { parameter: axisOfParameter(name), label: name, quantity: 'ratio', rule: {}, range }
  })
}

export function numberOwners({ document, scene }: SceneState): NumberOwner[] {
  const parameters = { path: 'parameters', label: 'Parameters', numbers: () => parameterVariables(document) }
  return [...(Object.keys(document.parameters ?? {}).length > 0 ? [parameters] : []), ...ownersOf(scene)]
}

export const ownerOf = (owners: NumberOwner[], parameter: string): NumberOwner | undefined =>
  owners.findLast(({ path }) => parameter.startsWith(`${path}.`) || parameter.startsWith(`${path}[`))

/** A number that the window does not list, or that the scene no longer has, is known by its path. */
export function variableOf(state: SceneState, parameter: string): Variable {
  if (parameter === 'direction') return direction(state.scene, 1)
  if (parameter === WATER_PERIOD) return period(state.scene)
  if (parameter === 'wavenumber') return wavenumber(state.scene)
  if (parameter === 'frequency') return frequency(rangeUpTo(1000))
  const listed = ownerOf(numberOwners(state), parameter)?.numbers()
  const path = parameter.match(/[\w*]+/g)?.map((key) => (/^\d+$/.test(key) ? Number(key) : key)) ?? []
  const unlisted: Variable = {
    parameter,
    label: placeText(path, state.scene),
    quantity: 'ratio',
    rule: {},
    range: roundRange(0, 1),
  }
  return listed?.find((variable) => variable.parameter === parameter) ?? unlisted
}
