import type { Surface } from '@shared/document/schema'
import { formatComplex, formatLength, formatNumber } from '@shared/units/format'
import { QUANTITIES } from '@shared/units/quantities'
import { POROUS_MODELS, SURFACE_KINDS } from './scene-names'
import { numbersOfSurface, type SurfaceValue } from './surface-numbers'

function valueText({ value, formula, absent, quantity }: SurfaceValue): string {
  if (value === null) return formula ?? String(absent)
  if (quantity === 'length') return formatLength(value, 6)
  const { size, symbol } = QUANTITIES[quantity]
  return `${formatNumber(value / size, 6)} ${symbol}`.trim().replace(' °', '°')
}

const complexText = (value: number | [number, number]): string =>
  typeof value === 'number' || value[1] === 0 ? formatNumber([value].flat()[0], 6) : formatComplex(value, 6)

/** A surface with all its numbers, on one line. */
export function surfaceText(surface: Surface): string {
  const { label } = SURFACE_KINDS[surface.type]
  if (surface.type === 'impedance')
    return `${label}, z = ${formatComplex([surface.resistance, surface.reactance ?? 0], 6)}`
  if (surface.type === 'dielectric')
    return `${label}, ε = ${complexText(surface.permittivity)}, μ = ${complexText(surface.permeability ?? 1)}`
  const model = 'flowResistivity' in surface ? ` (${POROUS_MODELS[surface.model ?? 'miki'].label})` : ''
  const numbers = numbersOfSurface(surface).map((number) => `${number.label.toLowerCase()} ${valueText(number)}`)
  return [label + model, ...numbers].join(', ')
}

/** With only the numbers that tell most materials of its kind apart, for a legend. */
export function briefSurfaceText(surface: Surface): string {
  const { label } = SURFACE_KINDS[surface.type]
  const ratio = (value: number | string): string => (typeof value === 'string' ? 'graded' : formatNumber(value, 4))
  if ('densityRatio' in surface) {
    const loss = surface.loss ? `, loss ${ratio(surface.loss)}` : ''
    return `${label}, ρ ${ratio(surface.densityRatio)}, c ${ratio(surface.speedRatio)}${loss}`
  }
  if (surface.type === 'porous') return `${label}, ${formatNumber(surface.flowResistivity, 6)} Pa·s/m²`
  return surface.type === 'dielectric' ? surfaceText(surface).replace(/, μ = 1$/, '') : label
}
