import { isSpectral } from '@shared/analyses/sweep/parameters'
import { accountOf, isMap, type SweepRun } from '@shared/analyses/sweep/run'
import { nameOf } from '@shared/analyses/sweep/variable'
import type { SweepView } from '@shared/analyses/sweep/view'
import { withWavenumber } from '@shared/document/quantities'
import { caption, toneOf } from '@shared/figures/captions'
import type { Chart } from '@shared/figures/chart'
import type { Figure } from '@shared/figures/figure'
import { subjectOf } from '@shared/results/subject'
import { SOURCE_LABELS } from '@shared/text/scene-names'
import { formatNumber } from '@shared/units/format'
import { sweepCurves, type SweepOverlays } from './curve'
import { sweepMap } from './map'

/** A map shows one sweep, so it takes no overlay but the point that is in the scene. */
export function sweepChart(view: SweepView, overlays: SweepOverlays = {}): Chart {
  return isMap(view.run) ? sweepMap(view, overlays.present) : sweepCurves(view, overlays)
}

/** What the axes do not say: what every curve held fixed, and how far the points can be trusted. */
function sweepCaption({ run, polar, reading, unit }: SweepView, runs: SweepRun[]): string {
  const swept = run.sweep.axes.map(({ parameter }) => parameter)
  // A swept parameter may set the wave, so it is read from the points.
  const isFixed = (key: 'wavenumber' | 'direction'): boolean =>
    new Set(runs.flatMap(({ points }) => points.map((point) => point[key]))).size <= 1
  const { source, wave } = run.scene
  const first = run.points.at(0)
  const tone = first ? withWavenumber(wave, first.wavenumber) : wave
  function incidence(): string[] {
    if (source.type !== 'plane') return [SOURCE_LABELS[source.type]]
    if (run.scene.surroundings?.type === 'duct') return ['Plane mode']
    if (swept.includes('direction') || !isFixed('direction')) return []
    return [`Wave travelling at ${formatNumber(first?.direction ?? source.direction, 6)}°`]
  }
  const { accuracy, flaws } = accountOf({ ...run, points: runs.flatMap(({ points }) => points) })
  return caption(
    ...(polar ? [unit ? `${reading.label} in ${unit}` : reading.label, `Angle: ${nameOf(run.variables[0])}`] : []),
    ...('polarisation' in run.scene.wave && runs.length === 1 ? [run.scene.wave.polarisation] : []),
    ...incidence(),
    ...(reading.id === 'on-axis' ? ['Velocities as root-mean-square values'] : []),
    ...(subjectOf(run.scene) === 'water' ? ['Wave of amplitude 1 m'] : []),
    ...(reading.id === 'impedance' || reading.id === 'reactance' ? ['A mass has negative reactance'] : []),
    ...(swept.some(isSpectral) || !isFixed('wavenumber') ? [] : [toneOf(tone)]),
    accountOf(run).extent + (runs.length > 1 ? ' each' : ''),
    ...accuracy,
    ...flaws,
  )
}

export function sweepFigure(view: SweepView, overlays: SweepOverlays = {}): Figure {
  const compared = isMap(view.run) ? [] : (overlays.compared ?? [])
  const runs = [view.run, ...compared.map((other) => other.view.run)]
  return { id: 'sweep', label: 'Sweep', caption: sweepCaption(view, runs), plot: sweepChart(view, overlays) }
}
