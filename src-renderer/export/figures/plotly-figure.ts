import type { Data, Layout } from 'plotly.js-dist'
import { plainText, PRINT_STYLE, textOf, type Figure, type FigureStyle } from '@renderer/plotting/plotly-plot'
import { AS_TYPED, loadPlotly } from '@renderer/plotting/plotly'
import { stroked } from '@shared/figures/paper/drawing'
import type { DrawRequest, FigurePlan } from '@renderer/features/export/figure-kind'
import { SWATCH_WIDTH, type LegendEntry } from '@shared/figures/paper/legend'
import { element, writable } from '@shared/figures/paper/markup'
import { besideText, boxOf, parseSvg } from '@renderer/export/svg-text'
import { linesOf } from '@shared/figures/paper/text'

type Curve = Extract<Data, { type?: 'scatter' | 'scatterpolar' }>

/** Plotly counts in CSS pixels. */
const POINTS_PER_PIXEL = 0.75
const AXES = [
  ['xaxis', 'x axis'],
  ['yaxis', 'y axis'],
  ['yaxis2', 'Second y axis'],
] as const

/** Makes any Plotly figure of curves exportable. Its legend is drawn outside Plotly, which would cut long names off. */
export function plotlyPlan(source: (style: FigureStyle) => Figure | null, Title: string, Subtitle: string): FigurePlan {
  function figureIn(style: FigureStyle): Figure {
    const figure = source(style)
    if (!figure) throw new Error('The result is out of date.')
    return figure
  }
  const { data, layout } = figureIn(PRINT_STYLE)
  const titles = AXES.flatMap(([axis, field]) =>
    layout[axis] ? [[field, textOf(layout[axis].title?.text ?? '')]] : [],
  )
  return {
    labels: { Title, Subtitle, ...Object.fromEntries(titles) },
    legend: namedCurves(data).map(legendEntry),
    async draw(request) {
      const figure = figureIn({ ...PRINT_STYLE, fontSize: request.fontSize / POINTS_PER_PIXEL })
      const [width, height] = [request.width, request.height].map((side) => Math.floor(side / POINTS_PER_PIXEL))
      const plotly = await loadPlotly()
      const url = await plotly.toImage(
        { ...figure, layout: forPaper(figure.layout, request), config: AS_TYPED },
        { format: 'svg', width, height },
      )
      const content = portable(decodeURIComponent(url.slice(url.indexOf(',') + 1)))
      return { content: element('g', { transform: `scale(${POINTS_PER_PIXEL})` }, content) }
    },
  }
}

function namedCurves(data: Data[]): Curve[] {
  return data
    .filter((trace): trace is Curve => trace.type === 'scatter' || trace.type === 'scatterpolar')
    .filter(({ showlegend }) => showlegend !== false)
    .sort((a, b) => (a.legendrank ?? 0) - (b.legendrank ?? 0))
}

/** Outlines about the origin, for the Plotly symbols that figures use. */
const SYMBOLS: Record<string, string> = { x: 'M-2.5-2.5l5 5m0-5l-5 5', 'triangle-up': 'M0-2.2l2 3.5h-4z' }

function legendEntry({ name = '', line, opacity, mode, marker }: Curve): LegendEntry {
  if (mode === 'markers') {
    const colour = String(marker?.color)
    return {
      name: textOf(name),
      swatch: stroked(SYMBOLS[String(marker?.symbol)], 1.6, { stroke: colour, fill: colour }),
    }
  }
  const dash = line?.dash?.match(/[\d.]+/g)?.map((pixels) => Number(pixels) * POINTS_PER_PIXEL)
  const style = { stroke: String(line?.color), opacity, 'stroke-dasharray': dash?.join(' ') }
  const swatch = stroked(`M${-SWATCH_WIDTH / 2} 0h${SWATCH_WIDTH}`, (line?.width ?? 2) * POINTS_PER_PIXEL, style)
  return { name: textOf(name), swatch }
}

/** Keeps a unit in brackets on one line. */
const withWholeUnit = (title: string): string => title.replace(/\(.{1,12}\)$/, (unit) => unit.replaceAll(' ', '\u00a0'))

function forPaper(layout: Partial<Layout>, { labels, width, height, fontSize: size }: DrawRequest): Partial<Layout> {
  const changed: Partial<Layout> = { ...layout, showlegend: false }
  for (const [key, field] of AXES) {
    const axis = layout[key]
    if (!axis) continue
    // A title may overhang its plot a little, into the margins.
    const [from, to] = axis.domain ?? [0, 1]
    const room = ((key === 'xaxis' ? width : height) - 3 * size) * (Number(to) - Number(from))
    const text = linesOf(withWholeUnit(writable(labels[field])), Math.max(room, 4 * size), { size })
      .map(plainText)
      .join('<br>')
    changed[key] = { ...axis, automargin: true, title: { ...axis.title, text } }
  }
  return changed
}

/** The content of Plotly's SVG, without the CSS that only browsers understand. */
function portable(svg: string): string {
  const root = parseSvg(svg)
  for (const path of root.querySelectorAll('path')) path.style.removeProperty('vector-effect')
  for (const text of root.querySelectorAll('text')) {
    if (!text.style.textShadow) continue
    text.style.removeProperty('text-shadow')
    const { x, y, width, height } = boxOf(text, 0.85, 0.15)
    text.before(besideText(text, 'rect', { x: x - 1, y, width: width + 2, height, rx: 2, fill: PRINT_STYLE.paper }))
  }
  const serialiser = new XMLSerializer()
  return Array.from(root.children, (child) => serialiser.serializeToString(child)).join('')
}
