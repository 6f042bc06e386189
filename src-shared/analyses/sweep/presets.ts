import { checkedShapeOf, GALLERY, presetOf } from '@shared/geometry/gallery'
import { inputError, within } from '@shared/input-error'
import type { Obstacle, Scene } from '@shared/document/schema'

export const PRESET = /^obstacles\[(\d+|\*)\]\.preset\.parameters\.(\w+)$/

/** The obstacles that a path to a gallery parameter names. Throws an InputError if it could not remake their shapes. */
export function presetTargets({ obstacles }: Scene, parameter: string): number[] {
  const [, which, key] = PRESET.exec(parameter) ?? []
  const targets = [...obstacles.keys()].filter(
    (i) => (which === '*' || Number(which) === i) && Object.hasOwn(obstacles[i].preset?.parameters ?? {}, key),
  )
  if (targets.length === 0) throw inputError(`the scene has no number at ${parameter}`)
  for (const i of targets) {
    const path = ['obstacles', i, 'preset']
    const preset = presetOf(obstacles[i])
    if (!preset) throw inputError('the gallery does not make this shape from it, so it cannot be swept', path)
    if (key !== 'size' && !GALLERY[preset.name].parameters.some((known) => known.key === key)) {
      throw inputError(`${preset.name} has no parameter ${key}`, path)
    }
  }
  return targets
}

/** Changes a gallery parameter, and makes the shape again. */
export function withPresetValue(scene: Scene, parameter: string, value: number): Scene {
  const key = parameter.slice(parameter.lastIndexOf('.') + 1)
  const targets = new Set(presetTargets(scene, parameter))
  return {
    ...scene,
    obstacles: scene.obstacles.map((obstacle, i) => (targets.has(i) ? remade(obstacle, i, key, value) : obstacle)),
  }
}

function remade(obstacle: Obstacle, index: number, key: string, value: number): Obstacle {
  if (!obstacle.preset) return obstacle
  const preset = { ...obstacle.preset, parameters: { ...obstacle.preset.parameters, [key]: value } }
  return { ...obstacle, preset, shape: within(['obstacles', index, 'preset'], () => checkedShapeOf(preset)) }
}
