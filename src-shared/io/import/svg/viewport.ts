import { boundsOf, type Bounds } from '@shared/geometry/bounds'
import { add, vec, type Vec } from '@shared/geometry/vec'
import { compose, IDENTITY, mapPoint, scaling, translation, type Affine } from '@shared/geometry/affine'
import type { Drawing } from '@shared/io/import/reader'
import { LENGTH_UNITS } from '@shared/io/import/types'
import type { SvgElement } from './document'
import { isPhysical, lengthOf, METRES_PER_PIXEL, numbersIn, unreadable } from './lengths'
import type { Style } from './style'

/** A coordinate system, and the size that its percentages refer to. */
export interface Frame {
  map: Affine
  viewport: Vec
}

function viewBoxOf(element: SvgElement): { corner: Vec; size: Vec } | undefined {
  const box = numbersIn(element, 'viewBox')
  if (box.length === 0) return undefined
  if (box.length !== 4 || !(box[2] > 0 && box[3] > 0)) unreadable(element, 'viewBox', box.join(' '))
  return { corner: vec(box[0], box[1]), size: vec(box[2], box[3]) }
}

/** Fits an element's viewBox into a viewport of the given size, as its preserveAspectRatio asks. */
export function fitViewBox(element: SvgElement, size: Vec): Frame {
  const box = viewBoxOf(element)
  if (!box) return { map: IDENTITY, viewport: size }
  const rule = element.attributes.get('preserveAspectRatio') ?? ''
  const stretch = vec(size.x / box.size.x, size.y / box.size.y)
  const uniform = (rule.includes('slice') ? Math.max : Math.min)(stretch.x, stretch.y)
  const factor = rule.includes('none') ? stretch : vec(uniform, uniform)
  const shift = (axis: keyof Vec, letter: string): number => {
    const share = rule.includes(`${letter}Min`) ? 0 : rule.includes(`${letter}Max`) ? 1 : 0.5
    return share * (stretch[axis] - factor[axis]) * box.size[axis] - factor[axis] * box.corner[axis]
  }
  return {
    map: compose(translation(vec(shift('x', 'x'), shift('y', 'Y'))), scaling(factor.x, factor.y)),
    viewport: box.size,
  }
}

/** The frame maps the root's user units to the drawing's: the same size along x, with y up from the page's lower left. */
export interface Page extends Frame, Pick<Drawing, 'unit' | 'placeInFile'> {
  /** The viewBox, else the page, in the drawing's coordinates. */
  box: Bounds
  hasHeight: boolean
  /** Whether the unit rests on the convention of 96 pixels to the inch. */
  isInPixels: boolean
}

/** A style's size overrides the attribute's, unless it only fits the picture to a screen. */
function sizedBy(style: Style, root: SvgElement): SvgElement {
  const attributes = new Map(root.attributes)
  for (const name of ['width', 'height']) {
    const styled = style.get(name) ?? ''
    if (isPhysical(styled) || (/\dpx$/.test(styled) && !isPhysical(attributes.get(name)))) attributes.set(name, styled)
  }
  return { ...root, attributes }
}

export function pageOf(elements: SvgElement[], rootStyle: Style): Page {
  const root = sizedBy(rootStyle, elements[0])
  const box = viewBoxOf(root)?.size
  const stated = (name: string): number | undefined =>
    root.attributes.get(name)?.endsWith('%') ? undefined : lengthOf(root, name, vec(NaN, NaN))
  const width = stated('width')
  const height = stated('height')
  if (width === 0 || height === 0) unreadable(root, width === 0 ? 'width' : 'height', '0')
  const zoom = box && (width ? width / box.x : height ? height / box.y : 1)
  const size = box && zoom ? vec(width ?? zoom * box.x, height ?? zoom * box.y) : vec(width ?? NaN, height ?? NaN)

  const fitted = fitViewBox(root, size)
  const pixels = fitted.map.xAxis.x
  // Farfield's own drawings say where the scene's origin is, so that they come back in place.
  const [originX, originY = 0] = numbersIn(root, 'data-farfield-origin')
  const origin = originX === undefined ? vec(0, size.y || 0) : mapPoint(fitted.map, vec(originX, originY))
  const map = compose(scaling(1 / pixels, -1 / pixels), translation(vec(-origin.x, -origin.y)), fitted.map)
  const inverse = compose(scaling(1, 1 / map.yAxis.y), translation(vec(-map.origin.x, -map.origin.y)))
  const hasPhysical = ({ attributes }: SvgElement): boolean =>
    ['width', 'height', 'r', 'rx'].some((name) => isPhysical(attributes.get(name)))
  const isPhysicalPage = (box ? [root] : [root, ...elements]).some(hasPhysical)
  const hasUnit = isPhysicalPage || width !== undefined || height !== undefined
  const corner = viewBoxOf(root)?.corner ?? vec(0, 0)
  return {
    map,
    box: boundsOf([corner, add(corner, fitted.viewport)].map((point) => mapPoint(map, point))),
    viewport: fitted.viewport,
    unit: hasUnit ? unitOf(pixels * METRES_PER_PIXEL) : undefined,
    placeInFile: (point) => mapPoint(inverse, point),
    hasHeight: size.y > 0,
    isInPixels: hasUnit && !isPhysicalPage,
  }
}

function unitOf(metres: number): Drawing['unit'] {
  const known = Object.entries({ ...LENGTH_UNITS, px: METRES_PER_PIXEL, pt: 0.0254 / 72 })
  const match = known.find(([, size]) => Math.abs(size / metres - 1) < 1e-14)
  return match ? { name: match[0], metres: match[1] } : { name: 'user unit', metres }
}
