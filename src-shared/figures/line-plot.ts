import type { Data, LayoutAxis } from 'plotly.js-dist'
import { baseLayout, finiteOrNull, plainText, type Figure, type FigureStyle } from '@renderer/plotting/plotly-plot'

export interface Line {
  name: string
  x: number[]
  y: number[]
}

export type LineAxis = Partial<Omit<LayoutAxis, 'title'>> & { title: string }

const DASHES = ['solid', '6px,3px', '2px,2px']
const MOST_MARKED_POINTS = 40

const plottable = (values: number[], { type }: LineAxis): (number | null)[] =>
  values.map((value) => (type === 'log' && value <= 0 ? null : finiteOrNull(value)))

/** Curves in a box. They differ in dash as well as colour, and have a legend if there are several. */
export function drawLines(lines: Line[], x: LineAxis, y: LineAxis, style: FigureStyle): Figure {
  const em = style.fontSize
  const colours = [...style.series, style.text]
  const boxed = ({ title, ...axis }: LineAxis): Partial<LayoutAxis> => ({
    title: { text: plainText(title), font: { size: em }, standoff: 0.5 * em },
    gridcolor: style.rule,
    linecolor: style.rule,
    showline: true,
    mirror: true,
    zeroline: false,
    automargin: true,
    exponentformat: 'power',
    ...axis,
  })
  const data = lines.map(({ name, ...points }, i): Data => {
    // Plotly takes a list of lengths, though its types know only the named dashes.
    const dash: object = { dash: DASHES[(i + Math.floor(i / colours.length)) % DASHES.length] }
    return {
      x: plottable(points.x, x),
      y: plottable(points.y, y),
      type: 'scatter',
      mode: points.x.length <= MOST_MARKED_POINTS ? 'lines+markers' : 'lines',
      name: plainText(name),
      showlegend: lines.length > 1,
      line: { color: colours[i % colours.length], width: 1.5, simplify: false, ...dash },
      marker: { size: 4 },
      hovertemplate: '%{x}: %{y:.3~g}<br>%{fullData.name}<extra></extra>',
    }
  })
  return {
    data,
    layout: {
      ...baseLayout(style),
      margin: { l: 4 * em, r: 1.2 * em, t: 0.8 * em, b: 3.2 * em },
      xaxis: boxed(x),
      yaxis: boxed(y),
      dragmode: false,
      legend: { orientation: 'h', x: 0.5, xanchor: 'center', y: 1, yanchor: 'bottom', bgcolor: 'rgba(0,0,0,0)' },
    },
  }
}
