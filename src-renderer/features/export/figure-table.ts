import type { FigureKind } from './figure-kind'
import { angularFigure, gridConvergenceFigure, residualsFigure } from '@renderer/features/results/figures'
import { farFieldPlot } from '@renderer/export/figures/far-field'
import { fieldFigure } from '@shared/figures/paper/plans/field'
import { geometryFigure } from '@shared/figures/paper/plans/geometry'
import { gridFigure } from '@shared/figures/paper/plans/grid'
import { echoPlot, echoSpectrumPlot, probeTracesPlot } from '@renderer/features/pulse/figures'
import { pulseFrameFigure } from '@shared/figures/paper/plans/pulse-frame'
import { studyPlot } from '@renderer/features/study/figures'
import { sweepPlot } from '@renderer/features/sweep/figures'

const KINDS = {
  geometry: geometryFigure,
  grid: gridFigure,
  field: fieldFigure,
  'far-field': farFieldPlot,
  residuals: residualsFigure,
  'angular-function': angularFigure,
  'grid-convergence': gridConvergenceFigure,
  sweep: sweepPlot,
  study: studyPlot,
  'pulse-frame': pulseFrameFigure,
  'probe-traces': probeTracesPlot,
  echo: echoPlot,
  'echo-spectrum': echoSpectrumPlot,
}

export type FigureId = keyof typeof KINDS

/** Every figure that the dialog offers, by the ending of its file's name. */
export const FIGURES: Record<FigureId, FigureKind> = KINDS
