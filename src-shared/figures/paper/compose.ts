import { vec, type Vec } from '@shared/geometry/vec'
import type { Task } from '@shared/task'
import { POINTS_PER_MM, shifted, SOFT_INK, type Drawing } from './drawing'
import { loadFonts } from './fonts'
import type { DrawnPlot, PaperFigure } from './layout'
import { drawLegend, type LegendEntry } from './legend'
import { gap, paragraph, stacked, type TextBlock } from './text'

export interface Sheet {
  widthMm: number
  heightMm: number
  dpi: number
  /** In points. */
  fontSize: number
  screenDpi?: number
  /** Whether the texts above and below add to the height: always, or only once they would take half of it. */
  grows?: 'always' | 'if needed'
}

/** The width of a page's text. */
export const PAGE_SHEET = { widthMm: 160, heightMm: 120, fontSize: 9, dpi: 300 }

interface Composed extends Drawing, Pick<DrawnPlot, 'note' | 'frame'> {
  /** The top left corner of the room that the plot was given. */
  plotOrigin: Vec
}

const MARGIN = 4
/** In font sizes. */
const LEAST_PLOT_HEIGHT = 9

/** Sets a plot between its title and its legend, which take the room that they need. */
export async function compose(figure: PaperFigure, sheet: Sheet, task: Task): Promise<Composed> {
  await loadFonts()
  const { labels } = figure
  const { fontSize, dpi, screenDpi } = sheet
  const width = sheet.widthMm * POINTS_PER_MM
  const inner = width - 2 * MARGIN
  const head = stacked([
    paragraph(labels.Title, inner, { size: fontSize + 1, bold: true, anchor: 'middle' }),
    paragraph(labels.Subtitle, inner, { size: fontSize, colour: SOFT_INK, anchor: 'middle' }),
  ])
  const entries = figure.legend.filter(({ name }) => name !== '')
  const legendOf = (shown: LegendEntry[]): TextBlock =>
    stacked([gap(shown.length > 0 ? 0.4 * fontSize : 0), drawLegend(shown, inner, fontSize)])
  const legend = legendOf(entries)
  const asked = sheet.heightMm * POINTS_PER_MM
  const texts = head.height + legend.height
  const height = asked + (sheet.grows === 'always' ? texts : sheet.grows ? Math.max(0, texts - asked / 2) : 0)

  const plotHeight = height - 2 * MARGIN - head.height - legend.height
  const shortfall = LEAST_PLOT_HEIGHT * fontSize - plotHeight
  if (shortfall > 0) {
    const needed = Math.ceil(sheet.heightMm + shortfall / POINTS_PER_MM)
    throw new Error(`The text leaves no room for the plot. Make the figure ${needed} mm high, or the text smaller.`)
  }
  const plot = await figure.draw({ ...task, labels, width: inner, height: plotHeight, fontSize, dpi, screenDpi })
  const used = entries.filter(({ swatch }) => swatch !== plot.unusedSwatch)
  const { note, frame } = plot
  const { content } = stacked([head, { content: plot.content, height: plotHeight }, legendOf(used)])
  const plotOrigin = vec(MARGIN, MARGIN + head.height)
  return { width, height, title: labels.Title, content: shifted(MARGIN, MARGIN, content), note, frame, plotOrigin }
}
