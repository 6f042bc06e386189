import { interpolateViridis } from 'd3-scale-chromatic'
import type { Data } from 'plotly.js-dist'
import { measuresOf } from '@shared/results/measures'
import { capitalised } from '@shared/text/wording'
import { solvedOrNull, type SweepPoint } from '@shared/analyses/sweep/sweep'
import type { SweepRun } from '@shared/analyses/sweep/run'
import type { SweepView } from '@shared/analyses/sweep/view'
import { boxedAxis } from '@renderer/plotting/plotly-axes'
import { levelRange } from '@shared/figures/far-field/view'
import { baseLayout, finiteOrNull, plainText, type Figure, type FigureStyle } from '@renderer/plotting/plotly-plot'
import { sweepMarks, type Placing } from './marks'

const COLOURS = Array.from({ length: 17 }, (_, i): [number, string] => [i / 16, interpolateViridis(i / 16)])

function anglesOf({ sweep: { axes, angles } }: SweepRun): number[] {
  return angles ? Array.from({ length: angles }, (_, i) => (360 * i) / angles) : axes[1].values
}

/** The index of the point behind a cell of the map. */
export function indexOfCell({ sweep }: SweepRun, row: number, column: number): number {
  return sweep.angles ? column : column * sweep.axes[1].values.length + row
}

/** The outer edges of the first cell and the last. */
function spanOf(centres: number[]): [number, number] {
  const last = centres.length - 1
  if (last === 0) return [centres[0] - 0.5, centres[0] + 0.5]
  const ends = [1.5 * centres[0] - 0.5 * centres[1], 1.5 * centres[last] - 0.5 * centres[last - 1]]
  return [Math.min(...ends), Math.max(...ends)]
}

/** A reading over frequency and direction, or the far field over frequency and angle. What is missing stays blank. */
export function drawSweepMap(view: SweepView, style: FigureStyle, present?: number): Figure {
  const { run, scales } = view
  const { level, levelName, levelUnit, linearSymbol } = measuresOf(run.scene)
  const isFarField = run.sweep.angles !== undefined
  const isLevel = isFarField || view.isLevel
  const unit = isFarField ? levelUnit : view.unit
  const farFieldName = run.scene.source.type === 'enclosed' ? `Radiated ${linearSymbol}` : capitalised(levelName)
  const x = run.sweep.axes[0].values.map((value) => value / scales[0].size)
  const y = anglesOf(run)
  const solved = new Map(run.points.map((point) => [point.index, solvedOrNull(point)]))
  const cells = y.map((_, row) => x.map((_, column) => solved.get(indexOfCell(run, row, column))))
  const z = cells.map((points, row) =>
    points.map((point) => {
      if (!point) return null
      const { farField } = point
      return finiteOrNull(farField ? level(farField.re[row], farField.im[row]) : view.valueOf(point))
    }),
  )
  const values = z.flat().filter((value) => value !== null)
  const [zmin, zmax] = isLevel ? levelRange(values) : [0, values.reduce((a, b) => Math.max(a, b), 0) || 1]
  const estimated = run.points.some(({ errorEstimate }) => errorEstimate !== null)
  const title = `${isFarField ? farFieldName : view.reading.label} (${unit})`
  const em = style.fontSize
  const map: Data = {
    type: 'heatmap',
    uid: 'map',
    x,
    y,
    z,
    zmin,
    zmax,
    colorscale: COLOURS,
    colorbar: { title: { text: title, side: 'right', font: { size: em } }, thickness: em, outlinewidth: 0, ypad: 0 },
    customdata: cells.map((points) => points.map((point) => finiteOrNull(point?.errorEstimate ?? null))),
    hoverongaps: false,
    hovertemplate: `%{x:.6~g} ${scales[0].symbol}, %{y:.6~g}°<br>%{z:${isLevel ? '.2f' : '.4~g'}} ${unit}<br>Error ${estimated ? '%{customdata:.1e}' : 'not estimated'}<extra></extra>`,
  }
  const [low, high] = spanOf(y)
  // A point of a far-field map is a whole column, so its mark sits on the top edge.
  const angleOf = ({ values }: SweepPoint): number => (isFarField ? high : values[1])
  const place: Placing = (points) => ({
    type: 'scatter',
    x: points.map(({ values }) => values[0] / scales[0].size),
    y: points.map(angleOf),
    cliponaxis: !isFarField,
  })
  const ticks = high - low >= 180 ? { tick0: 0, dtick: 45 * Math.ceil((high - low) / 400) } : {}
  return {
    data: [map, ...sweepMarks(view, place, style, present)],
    layout: {
      ...baseLayout(style),
      hovermode: 'closest',
      margin: { l: 5.2 * em, r: 6 * em, t: 0.8 * em, b: 4 * em },
      xaxis: { ...boxedAxis(plainText(scales[0].title), style), range: spanOf(x), showgrid: false, ticks: 'outside' },
      yaxis: {
        ...boxedAxis(isFarField ? 'Angle (°)' : scales[1].title, style),
        ...ticks,
        range: [low, high],
        showgrid: false,
        ticks: 'outside',
      },
    },
  }
}
