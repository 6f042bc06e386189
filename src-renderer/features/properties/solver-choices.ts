import { isRevolved } from '@shared/document/quantities'
import type { BoundaryChoice, CouplingChoice, Scene, SolverSettings } from '@shared/document/schema'
import { COUPLING_NAMES, GENERATOR_NAMES, METHOD_LABELS } from '@shared/text/method-names'
import { BOUNDARY_KINDS, BOUNDARY_ORDERS, initialBoundary, type Scheme } from '@renderer/scene/advanced'
import { newRefusal, whyNotAtAll, whyNotSettings } from '@renderer/scene/workable-settings'
import { offered, optionsOf, type Option } from '@renderer/ui/controls/option'

// The solver's choices as the window lists them. Those that the table of capabilities refuses are marked as disabled.

const AUTOMATIC = { value: 'auto', label: 'Automatic' } as const
const SCHEMES = optionsOf({ patch: { label: 'Patches' }, central: { label: 'Central' } })
const PATCH_DEGREES = Array.from({ length: 15 }, (_, i) => i + 2)

const numberOptions = (values: number[]): Option<string>[] =>
  values.map(String).map((value) => ({ value, label: value }))
const isCentral = ({ solver }: Scene): boolean => solver?.scheme === 'central'

export function methodChoices(scene: Scene): Option<NonNullable<SolverSettings['method']>>[] {
  const methods = optionsOf({
    auto: AUTOMATIC,
    'finite-difference': { label: METHOD_LABELS['finite-difference'] },
    'boundary-integral': { label: METHOD_LABELS['boundary-integral'] },
    multipole: { label: `Multipole (${isRevolved(scene) ? 'a sphere' : 'circles'} only)` },
    'time-domain': { label: METHOD_LABELS['time-domain'] },
  })
  return offered(methods, (method) => whyNotAtAll(scene, { method }))
}

export const schemeChoices = (scene: Scene): Option<Scheme>[] =>
  offered(SCHEMES, (scheme) => whyNotAtAll(scene, { scheme }))

/** The first is the default. */
export function orderChoices(scene: Scene): Option<string>[] {
  const orders = isCentral(scene) ? numberOptions([2, 4]) : [AUTOMATIC, ...numberOptions(PATCH_DEGREES)]
  return offered(orders, (order) => (order === 'auto' ? null : whyNotSettings(scene, { order: Number(order) })))
}

/** The first is the default. Patches have only one. */
export function generatorChoices(scene: Scene): Option<NonNullable<SolverSettings['grid']>>[] {
  const generators = offered(optionsOf(GENERATOR_NAMES), (grid) => whyNotSettings(scene, { grid }))
  return isCentral(scene) ? generators : generators.filter(({ disabled }) => !disabled)
}

export const couplingChoices = (scene: Scene): Option<CouplingChoice | 'auto'>[] => [
  AUTOMATIC,
  ...offered(optionsOf(COUPLING_NAMES), (coupling) => whyNotSettings(scene, { coupling })),
]

export const boundaryChoices = (scene: Scene): Option<BoundaryChoice['type']>[] =>
  offered(optionsOf(BOUNDARY_KINDS), (type) => whyNotSettings(scene, { boundary: initialBoundary(type, scene) }))

export const boundaryOrderChoices = (scene: Scene, type: keyof typeof BOUNDARY_ORDERS): Option<string>[] =>
  offered(numberOptions(BOUNDARY_ORDERS[type]), (order) =>
    whyNotSettings(scene, { boundary: { type, order: Number(order) } }),
  )

/** Whether one obstacle's rays and rings can be set. */
export function takesCounts(scene: Scene, index: number): boolean {
  const withGrid = (grid?: { rays: number }): Scene => ({
    ...scene,
    obstacles: scene.obstacles.with(index, { ...scene.obstacles[index], grid }),
  })
  return newRefusal(withGrid(), withGrid({ rays: 120 })) === null
}
