import type { Scene } from '@shared/document/schema'
import { InputError, type Issue } from '@shared/input-error'
import { problemOf, type Problem } from './problem'
import {
  evenSpeed,
  oneUnitSource,
  stillWalls,
  mirroringGround,
  onlyFluidBodies,
  openSurroundings,
  sourcesInPhase,
} from './pulse-requirements'
import {
  boundaryOfItsSymmetry,
  boundaryWithFormInTime,
  centralGridSettings,
  enclosedSourcesOnly,
  fewEnoughForGaussSeidel,
  freeDirection,
  freeScene,
  impenetrableBodies,
  knownGreenFunctions,
  marchableGrid,
  noMatchedLayer,
  notEnclosed,
  oneGridSettings,
  oneSoftOrHardBody,
  onlyLayeredCircles,
  outsideGuides,
  patchGridSettings,
  plainScene,
  planeScene,
  probesIfRevolved,
  someIncidentWave,
  someObstacle,
  sphereIfRevolved,
  type Requirement,
} from './requirements'

const MARCHABLE = [
  plainScene('marching'),
  planeScene('marching takes plane scenes only', 'geometry'),
  oneSoftOrHardBody,
]
const STUDY = [
  plainScene('a study'),
  noMatchedLayer('a study'),
  someObstacle('a study needs at least one obstacle'),
  planeScene('studies take plane scenes only', 'geometry'),
]
const SENT = [
  stillWalls,
  evenSpeed,
  someIncidentWave('a pulse comes from a plane wave or a point source, not from enclosed sources', 'source'),
  openSurroundings,
]
const PULSE = [...SENT, someObstacle('a pulse needs an obstacle to echo from')]

const secondMethod: Requirement = (problem) => {
  if (REFERENCES.some((method) => takes(method, problem))) return []
  const [ofSeries] = refusals('multipole', problem)
  if (problem.symmetry === 'axisymmetric') {
    const message = `among bodies of revolution, only a sphere has a second method: ${ofSeries.message}`
    return [{ path: ['geometry'], message }]
  }
  const [{ path, message }] = refusals('boundary-integral', problem)
  const reasons = [...new Set([message, ofSeries.message])]
  return [{ path, message: `no second method applies: ${reasons.join('; ')}` }]
}

/** What each method, scheme and analysis needs of a problem. The solver refuses by it, and the window offers by it. */
const CAPABILITIES = {
  'finite-difference': [oneGridSettings, fewEnoughForGaussSeidel],
  'boundary-integral': [
    planeScene('boundary integrals do not take axisymmetric scenes', 'solver', 'method'),
    knownGreenFunctions,
    notEnclosed,
  ],
  multipole: [freeScene('the multipole method'), onlyLayeredCircles, notEnclosed],
  'time-domain': [...MARCHABLE, boundaryWithFormInTime, marchableGrid],
  exact: [plainScene('the exact field'), enclosedSourcesOnly],

  patch: [boundaryOfItsSymmetry, patchGridSettings],
  central: [
    plainScene('the central scheme'),
    noMatchedLayer('the central scheme'),
    boundaryOfItsSymmetry,
    sphereIfRevolved('among bodies of revolution the central scheme takes only the sphere', 'solver', 'scheme'),
    impenetrableBodies,
    centralGridSettings,
  ],

  verify: [secondMethod],
  bands: [
    someIncidentWave(
      'bands compare the field with an arriving wave, so they need a plane wave or point sources',
      'source',
    ),
    someObstacle('bands need at least one obstacle'),
    probesIfRevolved,
  ],
  diffusion: [
    planeScene('diffusion is defined for plane scenes only', 'geometry'),
    outsideGuides('diffusion is taken from the far field, and a duct or a periodic row has none; sweep its orders'),
  ],
  'far-field': [outsideGuides('a duct or a periodic row has no far field to keep; its orders come with every point')],
  'direction-sweep': [freeDirection],
  study: STUDY,
  'reflection-study': [...STUDY, ...MARCHABLE, ...PULSE, oneUnitSource],
  'straight-study': [],
  pulse: PULSE,
  'marched-pulse': [...PULSE, ...MARCHABLE, oneUnitSource, boundaryWithFormInTime, marchableGrid],
  'k-space-pulse': [
    ...SENT,
    planeScene('the k-space method takes plane scenes only', 'geometry'),
    onlyFluidBodies,
    mirroringGround,
    sourcesInPhase,
  ],
} satisfies Record<string, Requirement[]>

export type Capability = keyof typeof CAPABILITIES

/** What a result is checked against, the most trusted first. */
export const REFERENCES = ['exact', 'multipole', 'boundary-integral'] as const

/** Why a method, scheme or analysis does not take a problem; empty if it does. */
export function refusals(capability: Capability, problem: Problem): Issue[] {
  return CAPABILITIES[capability].flatMap((requirement) => requirement(problem))
}

export const takes = (capability: Capability, problem: Problem): boolean => refusals(capability, problem).length === 0

/** Throws an InputError with the first reason, unless it takes the problem. */
export function requireCapability(capability: Capability, problem: Problem): void {
  const issues = refusals(capability, problem)
  if (issues.length > 0) throw new InputError(issues.slice(0, 1))
}

/** The first reason why it does not take a scene, or null if it does. */
export function whyNot(capability: Capability, scene: Scene): string | null {
  return refusals(capability, problemOf(scene)).at(0)?.message ?? null
}

/** Why the problem's own choice of scheme and method would be refused; empty if it would not. */
export function settingsIssues(problem: Problem): Issue[] {
  const { method = 'auto', scheme = 'patch' } = problem.settings
  const ofMethod = refusals(method === 'auto' ? 'finite-difference' : method, problem)
  return [...refusals(scheme, problem), ...ofMethod.slice(0, 1)]
}

/** Whether a problem's other settings would let it be solved on the controlled grid. */
export const takesControlledGrid = (problem: Problem): boolean =>
  settingsIssues({ ...problem, settings: { ...problem.settings, grid: 'controlled' } }).length === 0
