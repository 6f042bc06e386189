import { cross, vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { compose, translation } from '@shared/geometry/affine'
import { Budget } from '@shared/io/import/budget'
import { Ignored } from '@shared/io/import/phrases'
import { mapSegment } from '@shared/geometry/segment'
import type { Stroke } from '@shared/io/import/strokes/stroke'
import { fillsPage, withoutBackgrounds } from './background'
import type { SvgElement } from './document'
import { lengthOf } from './lengths'
import { pointOf, SHAPES } from './shapes'
import type { Style, StyleSheet } from './style'
import { transformOf } from './transform'
import { fitViewBox, type Frame, type Page } from './viewport'

const GROUPS = new Set(['g', 'a', 'switch', 'svg', 'symbol'])
/** Elements that affect the picture but have no outline. They are counted in a warning. */
const UNUSABLE = new Set(['text', 'flowRoot', 'image', 'foreignObject', 'script'])
const WHITE = /^(white|#fff|#ffffff|rgb\(\s*(255|100%)([\s,]+(255|100%)){2}\s*\))$/

interface Context extends Frame {
  style: Style
  /** The elements being drawn, outermost first. */
  ancestors: SvgElement[]
  /** The outermost use among them. */
  use?: SvgElement
}

/** The strokes of all visible shapes, with references expanded. */
export function render(
  elements: SvgElement[],
  sheet: StyleSheet,
  page: Page,
): { strokes: Stroke[]; warnings: string[] } {
  const painted: Stroke[] = []
  const unpainted: Stroke[] = []
  const backgrounds = new Set<Stroke>()
  const byId = new Map(elements.toReversed().map((element) => [element.attributes.get('id'), element]))
  const ignored = new Ignored()
  const budget = new Budget()
  let clipped: SvgElement | undefined

  function draw(element: SvgElement, outer: Context): void {
    const { tag } = element
    const caller = outer.ancestors.at(-1)
    budget.spend(1, element.source, outer.ancestors.length)
    if (UNUSABLE.has(tag)) return ignored.add(`<${tag}>`)
    if (!(SHAPES.has(tag) || GROUPS.has(tag) || tag === 'use') || (tag === 'symbol' && caller?.tag !== 'use')) return

    const style = sheet.styleOf(element, outer.style)
    const map = compose(outer.map, transformOf(element, style, outer.viewport))
    const isGone =
      (style.get('display') === 'none' && tag !== 'symbol') || parseFloat(style.get('opacity') ?? '1') === 0
    if (isGone || cross(map.xAxis, map.yAxis) === 0) return ignored.add('hidden')
    if (['clip-path', 'mask'].some((property) => (style.get(property) ?? 'none') !== 'none')) clipped ??= element

    const context = { ...outer, map, style, ancestors: [...outer.ancestors, element] }
    if (SHAPES.has(tag)) return drawShape(element, context)
    if (tag === 'use') return drawReference(element, context)
    const frame = caller && (tag === 'svg' || tag === 'symbol') ? innerFrame(element, caller, context) : context
    const children = tag === 'switch' ? element.children.filter(isAlternative).slice(0, 1) : element.children
    for (const child of children) draw(child, { ...context, ...frame })
  }

  function drawShape(element: SvgElement, { map, viewport, style, use, ancestors }: Context): void {
    if (/hidden|collapse/.test(style.get('visibility') ?? '')) return ignored.add('hidden')
    const isFilled = style.get('fill') !== 'none'
    const isPainted = isFilled || (style.get('stroke') ?? 'none') !== 'none'
    const subpaths = SHAPES.get(element.tag)?.(element, viewport) ?? []
    const { attributes } = use ?? element
    const rule: 'evenodd' | 'nonzero' = style.get('fill-rule') === 'evenodd' ? 'evenodd' : 'nonzero'
    const compound = isFilled && subpaths.length > 1 ? { rule, source: element.source } : undefined
    subpaths.forEach((segments, i) => {
      const part = subpaths.length > 1 ? `part ${i + 1} of ` : ''
      const source = `${part}${element.source}${use ? ` (placed by ${use.source})` : ''}`
      budget.spendOnStroke(segments, source)
      const name = attributes.get('inkscape:label') ?? attributes.get('id')
      const stroke = {
        source,
        name,
        layer: layerOf(ancestors),
        isFilled,
        isWhite: WHITE.test(style.get('fill') ?? ''),
        compound,
        mayDrift: element.tag === 'path',
        segments: segments.map((segment) => mapSegment(map, segment)),
      }
      const list = isPainted ? painted : unpainted
      list.push(stroke)
      // A path with holes of its own is a plate.
      if (subpaths.length === 1 && fillsPage(stroke, page.box)) backgrounds.add(stroke)
    })
  }

  function drawReference(use: SvgElement, context: Context): void {
    const href = use.attributes.get('href') ?? [...use.attributes].find(([name]) => name.endsWith(':href'))?.[1] ?? '#'
    if (!href.startsWith('#')) return ignored.add('<use> of another file')
    const target = byId.get(href.slice(1))
    if (!target) return ignored.add('<use> of a missing element')
    if (context.ancestors.includes(target)) throw inputError(`${use.source} refers to an element that contains it`)
    const map = compose(context.map, translation(pointOf(use, 'x', 'y', context.viewport)))
    draw(target, { ...context, map, use: context.use ?? use })
  }

  draw(elements[0], { map: page.map, viewport: page.viewport, style: new Map(), ancestors: [] })
  // Unpainted shapes are invisible frames if others are painted. If none is painted, they are the drawing.
  if (painted.length > 0) unpainted.forEach(() => ignored.add('with neither fill nor stroke'))
  const { strokes, warnings } = withoutBackgrounds(painted.length > 0 ? painted : unpainted, backgrounds)
  const clipping = clipped
    ? [`Clipping and masks were not applied, first on ${clipped.source}: shapes are taken whole.`]
    : []
  return { strokes, warnings: [...warnings, ...ignored.warnings(), ...clipping, ...sheet.warnings()] }
}

/** Inkscape marks its layers. Other editors write each as a named group just below the root. */
function layerOf(ancestors: SvgElement[]): string | undefined {
  const marked = ancestors.findLast(({ attributes }) => attributes.get('inkscape:groupmode') === 'layer')
  const group = marked ?? ancestors.slice(1, 2).find(({ tag }) => tag === 'g')
  return ['inkscape:label', 'data-name', 'id'].map((name) => group?.attributes.get(name)).find(Boolean)
}

/** A switch shows its first child that needs no extension; Illustrator puts its private data before the picture. */
function isAlternative({ tag, attributes }: SvgElement): boolean {
  return !attributes.has('requiredExtensions') && !['title', 'desc', 'metadata'].includes(tag)
}

/** A nested svg or a symbol is a viewport of its own, whose size a use may set. */
function innerFrame(element: SvgElement, caller: SvgElement, { map, viewport }: Frame): Frame {
  const length = (name: string): number | undefined =>
    (caller.tag === 'use' ? lengthOf(caller, name, viewport) : undefined) ?? lengthOf(element, name, viewport)
  const fitted = fitViewBox(element, vec(length('width') ?? viewport.x, length('height') ?? viewport.y))
  return { ...fitted, map: compose(map, translation(pointOf(element, 'x', 'y', viewport)), fitted.map) }
}
