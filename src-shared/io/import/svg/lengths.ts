import type { Vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { tooManyParts } from '@shared/io/import/budget'
import { matchesMoreThan } from '@shared/io/import/counting'
import { excerpt } from '@shared/io/import/phrases'
import type { SvgElement } from './document'

export const METRES_PER_PIXEL = 0.0254 / 96

/** CSS fixes 96 pixels to the inch, and a pixel is one user unit. */
const PIXELS = new Map([
  ['', 1],
  ['px', 1],
  ['in', 96],
  ['cm', 96 / 2.54],
  ['mm', 96 / 25.4],
  ['q', 96 / 101.6],
  ['pt', 96 / 72],
  ['pc', 16],
])

const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi
const QUANTITY = new RegExp(`(${NUMBER.source})([a-z]*%?)`, 'gi')

export interface Quantity {
  value: number
  unit: string
}

export function unreadable({ source }: SvgElement, name: string, text: string): never {
  throw inputError(`${source}: cannot read ${name}="${excerpt(text)}"`)
}

/** The numbers of a list with their units, or null if it holds anything else. */
export function quantitiesIn(text: string): Quantity[] | null {
  if (/[^\s,]/.test(text.replace(QUANTITY, ''))) return null
  return [...text.matchAll(QUANTITY)].map(([, value, unit]) => ({ value: Number(value), unit: unit.toLowerCase() }))
}

export function numbersIn(element: SvgElement, name: string): number[] {
  const text = element.attributes.get(name) ?? ''
  if (matchesMoreThan(2 * LIMITS.importedParts, NUMBER, text)) throw tooManyParts(element.source)
  const list = quantitiesIn(text)
  return list?.every(({ unit }) => unit === '') ? list.map(({ value }) => value) : unreadable(element, name, text)
}

/** In user units; NaN for a unit that depends on a font or a screen. */
export function inUserUnits({ value, unit }: Quantity, whole: number): number {
  return unit === '%' ? (value / 100) * whole : value * (PIXELS.get(unit) ?? NaN)
}

export const isPhysical = (length = ''): boolean => /[\d.](in|cm|mm|q|pt|pc)$/i.test(length)

/** An attribute in user units, unless it is absent. Percentages are of the viewport's width, height or mean size. */
export function lengthOf(element: SvgElement, name: string, viewport: Vec): number | undefined {
  const text = element.attributes.get(name)
  if (!text || text === 'auto') return undefined
  const whole =
    name === 'r' ? Math.hypot(viewport.x, viewport.y) / Math.SQRT2 : viewport[/x|width/.test(name) ? 'x' : 'y']
  const list = quantitiesIn(text)
  const length = list?.length === 1 ? inUserUnits(list[0], whole) : NaN
  if (length < 0 && /^(r|width|height)/.test(name)) throw inputError(`${element.source}: ${name} is negative`)
  return Number.isFinite(length) ? length : unreadable(element, name, text)
}
