import { wavelengthOf } from '@shared/document/quantities'
import type { Scene, Wave } from '@shared/document/schema'
import type { SolveResult } from '@shared/results/result'
import { fileStem } from '@shared/text/file-name'
import { displayFrequencyUnit } from '@shared/units/display'
import { formatLength, formatNumber, formatScientific } from '@shared/units/format'
import type { Figure } from './figure'

/** A caption wraps between its parts, and not between a number and its unit. */
export function caption(...parts: string[]): string {
  return parts.map((part) => part.replace(/ (?=[×=])|(?<=[\d×=]) /g, '\u00a0')).join('\u00a0· ')
}

export function toneOf(wave: Wave): string {
  if ('period' in wave) return `T = ${formatNumber(wave.period, 6)} s`
  if ('wavenumber' in wave) return `k = ${formatNumber(wave.wavenumber, 6)} m⁻¹`
  const { name, hertz } = displayFrequencyUnit(wave.frequency)
  return `${formatNumber(wave.frequency / hertz, 6)} ${name}`
}

export const wavelengthText = (scene: Scene): string => `λ = ${formatLength(wavelengthOf(scene))}`

export function errorText({ errorEstimate, converged }: Pick<SolveResult, 'errorEstimate' | 'converged'>): string {
  if (errorEstimate === null) return 'error not estimated'
  return `estimated error ${formatScientific(errorEstimate)}${converged ? '' : ' (tolerance missed)'}`
}

/** For a figure of the field, to which the far field's estimate does not apply: only its failure is worth a word. */
export function cautionsOn(result: SolveResult): string[] {
  if (result.errorEstimate === null) return ['error not estimated']
  return result.converged ? [] : ['tolerance missed']
}

/** One of several figures of a kind, told apart by a label such as a variant's name. An empty label changes nothing. */
export function labelledFigure(figure: Figure, label: string): Figure {
  if (label === '') return figure
  return { ...figure, id: `${fileStem(label)}-${figure.id}`, caption: caption(label, figure.caption) }
}
