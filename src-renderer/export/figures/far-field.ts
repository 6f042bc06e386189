import { farFieldCaption, farFieldFigure } from '@shared/figures/far-field/comparison'
import { useDocumentStore } from '@renderer/scene/document-store'
import type { FigureKind } from '@renderer/features/export/figure-kind'
import { finalSolution, resultHindrance } from '@renderer/features/export/final-result'
import { caption } from '@shared/figures/captions'
import { plotlyPlan } from './plotly-figure'

/** In the form that the results panel shows, with its pins and its reference. */
export const farFieldPlot: FigureKind = {
  label: 'Far field',
  choices: [],
  note: 'As the results panel shows it, with the same form, scale and pins.',
  hindrance: resultHindrance,
  plan: () => plotlyPlan(farFieldFigure, useDocumentStore().title, caption(...farFieldCaption(finalSolution()))),
}
