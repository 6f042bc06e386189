import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { wavenumberOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { cornersOf, obstacleBounds } from '@renderer/scene/extents'
import { rangeUpTo, type Variable } from '@shared/analyses/sweep/variable'

interface SweepKind {
  label: string
  suits?(scene: Scene): boolean
  /** One for each axis. `chosen` is the number that the user has picked from the scene. */
  variables(scene: Scene, chosen: Variable | undefined): Variable[]
  /** Whether each point keeps its whole far field. */
  keepsFarField?: boolean
}

/** In degrees; each divides a turn. */
const ANGLE_STEPS = [2, 1, 0.5, 0.25, 0.1]

/** The coarsest step that puts so many samples on the finest monostatic lobe, which is λ/2D wide. */
export function angleStep({ obstacles, wave }: Scene, samples: number): number {
  const across = diagonalOf(boundsOf(obstacles.map(obstacleBounds).flatMap(cornersOf)))
  const lobe = 180 / (wavenumberOf(wave) * across)
  return ANGLE_STEPS.find((step) => step <= lobe / samples) ?? Math.min(...ANGLE_STEPS)
}

function direction(step: number): Variable {
  const range = { from: 0, to: 360, step }
  return { parameter: 'direction', label: 'Direction of travel', quantity: 'angle', rule: {}, range }
}

function wavenumber({ wave }: Scene): Variable {
  const range = rangeUpTo(2 * wavenumberOf(wave))
  return { parameter: 'wavenumber', label: 'Wavenumber', quantity: 'wavenumber', rule: { positive: true }, range }
}

function tone(scene: Scene): Variable {
  if (!('frequency' in scene.wave)) return wavenumber(scene)
  const range = rangeUpTo(2 * scene.wave.frequency)
  return { parameter: 'frequency', label: 'Frequency', quantity: 'frequency', rule: { positive: true }, range }
}

const hasPlaneWave = ({ source }: Scene): boolean => source.type === 'plane'

const KINDS = {
  direction: { label: 'Direction', suits: hasPlaneWave, variables: (scene) => [direction(angleStep(scene, 4))] },
  frequency: { label: 'Frequency', suits: ({ wave }) => 'frequency' in wave, variables: (scene) => [tone(scene)] },
  wavenumber: { label: 'Wavenumber', variables: (scene) => [wavenumber(scene)] },
  number: { label: 'A number in the scene', variables: (_, chosen) => (chosen ? [chosen] : []) },
  'monostatic-map': {
    label: 'Map: monostatic',
    suits: hasPlaneWave,
    variables: (scene) => [tone(scene), direction(Math.max(0.5, angleStep(scene, 2)))],
  },
  'far-field-map': { label: 'Map: far field', variables: (scene) => [tone(scene)], keepsFarField: true },
} satisfies Record<string, SweepKind>

export type SweepKindId = keyof typeof KINDS
export const SWEEP_KINDS: Record<SweepKindId, SweepKind> = KINDS
