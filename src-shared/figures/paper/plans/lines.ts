import { colourBarWidth, drawColourBar } from '@shared/figures/paper/colour-bar'
import { polyline } from '@shared/figures/paper/drawing'
import type { PaperPlot } from '@shared/figures/paper/layout'
import { element } from '@shared/figures/paper/markup'
import { drawStroke, strokeSwatch } from '@shared/figures/paper/series'
import type { LinePlan } from '@shared/figures/plan'
import { axisLabels, planView } from './plan-view'

export function linesPlot({ bounds, layers, scale }: LinePlan): PaperPlot {
  return {
    labels: { ...axisLabels(bounds), ...(scale && { 'Colour bar': scale.title }) },
    legend: layers.flatMap(({ name, stroke, fill }) => {
      const swatch = stroke ? strokeSwatch(stroke) : element('path', { d: 'M-3 -3.5H11V3.5H-3Z', fill })
      return name === undefined ? [] : [{ name, swatch }]
    }),
    draw(request) {
      const bar = scale && { ...scale, title: request.labels['Colour bar'] }
      const view = planView(bounds, request, bar && colourBarWidth(bar, request))
      const picture = layers.map(({ paths, stroke, fill }) => {
        const d = paths.map((path) => polyline(path.map(view.toPaper))).join('')
        return (fill ? element('path', { d, fill }) : '') + (stroke ? drawStroke(d, stroke) : '')
      })
      return { content: view.framed(picture.join('')) + (bar ? drawColourBar(bar, view.frame, request.fontSize) : '') }
    },
  }
}
