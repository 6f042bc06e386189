import { isSpectral } from '@shared/analyses/sweep/parameters'
import { drawSweep } from '@shared/figures/sweep/figure'
import { useDocumentStore } from '@renderer/scene/document-store'
import { useSweepStore } from './sweep-store'
import { accountOf } from '@shared/analyses/sweep/run'
import { nameOf } from '@shared/analyses/sweep/variable'
import type { SweepView } from '@shared/analyses/sweep/view'
import { formatNumber } from '@shared/units/format'
import type { FigureKind } from '@renderer/features/export/figure-kind'
import { caption, toneOf } from '@shared/figures/captions'
import { plotlyPlan } from '@renderer/export/figures/plotly-figure'

/** What the axes do not say: what was held fixed, and how far the points can be trusted. */
function sweepCaption({ run, polar, reading, unit }: SweepView): string {
  const { wave, source } = run.scene
  const swept = run.sweep.axes.map(({ parameter }) => parameter)
  const { extent, accuracy, flaws } = accountOf(run)
  const sources = source.type === 'point' ? 'Point source' : 'Enclosed sources'
  const incidence = source.type === 'plane' ? `Wave travelling at ${formatNumber(source.direction, 6)}°` : sources
  return caption(
    ...(polar ? [`${reading.label} in ${unit}`, `Angle: ${nameOf(run.variables[0])}`] : []),
    ...(swept.includes('direction') ? [] : [incidence]),
    ...(swept.some(isSpectral) ? [] : [toneOf(wave)]),
    extent,
    ...accuracy,
    ...flaws,
  )
}

export const sweepPlot: FigureKind = {
  label: 'Sweep',
  choices: [],
  occasional: true,
  note: 'As the sweep panel shows it, with the same quantity and form.',
  hindrance: () => useSweepStore().hindrance,
  plan() {
    const { view } = useSweepStore()
    return plotlyPlan(
      (style) => view && drawSweep(view, style),
      useDocumentStore().title,
      view ? sweepCaption(view) : '',
    )
  },
}
