import type { Figure } from '@shared/figures/figure'
import { compose, PAGE_SHEET, type Sheet } from './compose'
import type { Drawing } from './drawing'
import type { PaperFigure, PaperPlot } from './layout'
import { linePlot } from './line'
import { mapPlot } from './map'
import { bodyGridPlot } from './plans/body-grid'
import { fieldPlot } from './plans/field'
import { geometryPlot } from './plans/geometry'
import { gridPlot } from './plans/grid'
import { linesPlot } from './plans/lines'
import { framePlot } from './plans/pulse-frame'
import { polarPlot } from './polar'

function paperPlotOf(plot: Figure['plot']): PaperPlot {
  switch (plot.kind) {
    case 'line':
      return linePlot(plot)
    case 'polar':
      return polarPlot(plot)
    case 'map':
      return mapPlot(plot)
    case 'plan':
      return linesPlot(plot)
    case 'geometry':
      return geometryPlot(plot)
    case 'field':
      return fieldPlot(plot)
    case 'grid':
      return gridPlot(plot)
    case 'body-grid':
      return bodyGridPlot(plot)
    case 'frame':
      return framePlot(plot)
  }
}

/** The one way from a figure to paper, in the window and the command alike. `compose` gives it a size. */
export function onPaper({ plot, caption }: Figure, title: string): PaperFigure {
  const { labels, legend, draw } = paperPlotOf(plot)
  return { labels: { Title: title, Subtitle: caption, ...labels }, legend, draw }
}

/** At the default size, unless another is given. */
export function drawFigure(
  figure: Figure,
  title: string,
  sheet: Sheet = { ...PAGE_SHEET, grows: 'if needed' },
): Promise<Drawing> {
  return compose(onPaper(figure, title), sheet, { signal: new AbortController().signal })
}
