import { radians, scale, vec, type Vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { compose, IDENTITY, rotation, scaling, translation, type Affine } from '@shared/geometry/affine'
import type { SvgElement } from './document'
import { inUserUnits, quantitiesIn, unreadable, type Quantity } from './lengths'
import type { Style } from './style'

const CALL = /\b([a-z]+)\s*\(([^()]*)\)/gi
const DEGREES = new Map([
  ['', 1],
  ['deg', 1],
  ['grad', 0.9],
  ['rad', 180 / Math.PI],
  ['turn', 360],
])
const KEYWORDS = new Map([
  ['left', '0%'],
  ['top', '0%'],
  ['center', '50%'],
  ['right', '100%'],
  ['bottom', '100%'],
])

const about = (centre: Vec, map: Affine): Affine => compose(translation(centre), map, translation(scale(centre, -1)))

/** From an element's coordinates to its parent's, by its attribute or the style that overrides it. */
export function transformOf(element: SvgElement, style: Style, viewport: Vec): Affine {
  const text = style.get('transform') ?? 'none'
  if (text === 'none') return IDENTITY
  if (/[^\s,]/.test(text.replace(CALL, ''))) unreadable(element, 'transform', text)
  if ((style.get('transform-box') ?? 'view-box') !== 'view-box') {
    throw inputError(`${element.source}: transform-box is not supported; save the file as plain SVG`)
  }
  const product = [...text.matchAll(CALL)].reduce((outer, [call, name, list]) => {
    const step = stepOf(name.toLowerCase(), quantitiesIn(list) ?? [], viewport)
    return step && isFiniteMap(step) ? compose(outer, step) : unreadable(element, 'transform', call)
  }, IDENTITY)
  return about(originOf(element, style.get('transform-origin') ?? '0 0', viewport), product)
}

const isFiniteMap = ({ xAxis, yAxis, origin }: Affine): boolean =>
  [xAxis, yAxis, origin].every(({ x, y }) => Number.isFinite(x + y))

function stepOf(name: string, list: Quantity[], viewport: Vec): Affine | undefined {
  const number = (i: number): number => inUserUnits(list[i], 1)
  const angle = (): number => radians(list[0].value * (DEGREES.get(list[0].unit) ?? NaN))
  const length = (i: number, axis: keyof Vec): number => inUserUnits(list[i], viewport[axis])
  switch (`${name} ${list.length}`) {
    case 'matrix 6':
      return { xAxis: vec(number(0), number(1)), yAxis: vec(number(2), number(3)), origin: vec(number(4), number(5)) }
    case 'translate 1':
    case 'translatex 1':
      return translation(vec(length(0, 'x'), 0))
    case 'translatey 1':
      return translation(vec(0, length(0, 'y')))
    case 'translate 2':
      return translation(vec(length(0, 'x'), length(1, 'y')))
    case 'scale 1':
    case 'scale 2':
      return scaling(number(0), number(list.length - 1))
    case 'scalex 1':
      return scaling(number(0), 1)
    case 'scaley 1':
      return scaling(1, number(0))
    case 'rotate 1':
      return rotation(angle())
    case 'rotate 3':
      return about(vec(number(1), number(2)), rotation(angle()))
    case 'skewx 1':
      return { ...IDENTITY, yAxis: vec(Math.tan(angle()), 1) }
    case 'skewy 1':
      return { ...IDENTITY, xAxis: vec(1, Math.tan(angle())) }
  }
}

function originOf(element: SvgElement, text: string, viewport: Vec): Vec {
  const [first, second = 'center'] = text.split(/\s+/)
  const words = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second]
  const list = quantitiesIn(words.map((word) => KEYWORDS.get(word) ?? word).join(' '))
  const origin = list?.length === 2 ? vec(inUserUnits(list[0], viewport.x), inUserUnits(list[1], viewport.y)) : null
  return origin && Number.isFinite(origin.x + origin.y) ? origin : unreadable(element, 'transform-origin', text)
}
