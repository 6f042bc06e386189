import { surfacesOf } from '@shared/model/checks/surfaces'
import type { Scene, Surface } from '@shared/document/schema'
import { excitationOf } from '@shared/model/excitation'
import { areInPhase } from '@shared/model/pulse-requirements'

const EARLY = 'so some of the echo comes before its cause'

/**
 * The number that lets a surface answer before it is struck, if it has one: a reactance or a loss that is the same at
 * every frequency, or a Robin wall's hardness, since ∂u/∂n = −βu is a spring of negative stiffness.
 */
function fixedNumber(surface: Surface): string | false {
  switch (surface.type) {
    case 'impedance':
      return Boolean(surface.reactance) && 'reactance'
    case 'robin':
      return surface.hardness > 0 && surface.hardness !== 1 && 'hardness'
    case 'penetrable':
    case 'elastic':
      return Boolean(surface.loss) && 'loss'
    case 'dielectric':
      return (
        (['permittivity', 'permeability'] as const).find((name) => {
          const [re, im = 0] = [surface[name] ?? 1].flat()
          return re < 0 || im !== 0
        }) ?? false
      )
    default:
      return false
  }
}

/** Why a scene's echo begins before its cause, as a sentence; null if it does not. */
export function acausality(scene: Scene): string | null {
  for (const { surface, label } of surfacesOf(scene)) {
    const number = fixedNumber(surface)
    if (number) return `The ${number} of ${label} is the same at every frequency, as no real material's is, ${EARLY}.`
    if ('model' in surface && surface.model === 'delany-bazley')
      return `Delany and Bazley's model, in ${label}, is not causal as Miki's is, ${EARLY}.`
  }
  if (areInPhase(excitationOf(scene.source).strengths)) return null
  return "A source's phase is the same at every frequency, which changes the pulse's shape and makes it begin early."
}
