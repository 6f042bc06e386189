import type { FigureKind } from './figure-kind'
import { angularFigure, gridConvergenceFigure, residualsFigure } from './figures/diagnostics'
import { farFieldPlot } from './figures/far-field'
import { fieldFigure } from './figures/field'
import { geometryFigure } from './figures/geometry'
import { gridFigure } from './figures/grid'
import { echoPlot, echoSpectrumPlot, probeTracesPlot } from './figures/pulse'
import { pulseFrameFigure } from './figures/pulse-frame'
import { studyPlot } from './figures/study'
import { sweepPlot } from './figures/sweep'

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
