import type { SweepRun } from '@shared/analyses/sweep/run'
import { solvedOrNull } from '@shared/analyses/sweep/sweep'
import type { SweepView } from '@shared/analyses/sweep/view'
import { cellEdges, extremesOf, finiteOrNull, type MapChart } from '@shared/figures/chart'
import { levelRange } from '@shared/figures/far-field/view'
import { titleOf } from '@shared/results/readouts'
import { sweptAxis } from './axis'
import { farFieldRows } from './far-field-rows'
import { sweepMarks, type Placing } from './marks'

import { interpolateViridis } from 'd3-scale-chromatic'

/** The index of the point behind a cell of the map. */
export function indexOfCell({ sweep }: SweepRun, row: number, column: number): number {
  return sweep.angles ? column : column * sweep.axes[1].values.length + row
}

/** A reading over two axes, or the far field over one axis and the angle. What is missing stays blank. */
export function sweepMap(view: SweepView, present?: number): MapChart {
  const { run, scales } = view
  const { axes, angles } = run.sweep
  const farFields = angles ? farFieldRows(run, angles) : undefined
  const unit = farFields?.unit ?? view.unit

  const shown = (axis: number): number[] => axes[axis].values.map((value) => value / scales[axis].size)
  const columns = shown(0)
  const rows = farFields?.rows ?? shown(1)
  const solved = new Map(run.points.map((point) => [point.index, solvedOrNull(point)]))
  const cells = rows.map((_, row) => columns.map((_, column) => solved.get(indexOfCell(run, row, column))))
  const values = cells.map((points, row) =>
    points.map((point) => {
      if (!point) return null
      return finiteOrNull(farFields ? farFields.levelOf(point, row) : view.valueOf(point))
    }),
  )
  const known = values.flat().filter((value) => value !== null)
  const [least, most] = extremesOf(known)
  const range: [number, number] =
    farFields?.range ?? (angles || view.isLevel ? levelRange(known) : [Math.min(0, least), most > 0 ? most : 1])
  const isEstimated = run.points.some(({ errorEstimate }) => errorEstimate !== null)

  const x = sweptAxis(view, 0)
  const y = farFields?.axis ?? sweptAxis(view, 1)
  const yRange = extremesOf(cellEdges(rows, y))
  const place: Placing = (points) => ({
    x: points.map(({ values }) => values[0] / scales[0].size),
    // A point of a far-field map is a whole column, so its mark sits on the top edge.
    y: points.map(({ values }) => (angles ? yRange[1] : values[1] / scales[1].size)),
  })
  return {
    kind: 'map',
    x: { ...x, range: extremesOf(cellEdges(columns, x)) },
    y: { ...y, range: yRange },
    columns,
    rows,
    values,
    scale: {
      title: titleOf({ label: farFields?.label ?? (view.reading.curves?.[0] ?? view.reading).label, unit }),
      colours: interpolateViridis,
      range,
      clipped: [least < range[0], most > range[1]],
    },
    series: sweepMarks(view, place, present),
    readout: {
      units: [scales[0].symbol, angles ? '°' : scales[1].symbol, unit],
      errors: isEstimated
        ? cells.map((points) => points.map((point) => finiteOrNull(point?.errorEstimate ?? null)))
        : undefined,
    },
  }
}
