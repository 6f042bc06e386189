import type { SceneDocument } from '@shared/document/document'
import { angularFigure } from '@shared/figures/angular-function'
import { residualsFigure } from '@shared/figures/convergence'
import { farFieldFigure } from '@shared/figures/far-field/comparison'
import type { FarFieldView } from '@shared/figures/far-field/view'
import type { GridMeasure } from '@shared/figures/field/grid-quality'
import type { Figure } from '@shared/figures/figure'
import type { FieldPlan } from '@shared/figures/plan'
import { fieldFigure, geometryFigure, gridFigure, type FieldOptions } from '@shared/figures/scene'
import { residualsAbsence } from '@shared/io/export/residuals'
import type { SolvedScene } from '@shared/results/solved-scene'
import type { AngularFunction } from '@shared/solver-api'

/** The document's own scene, solved. */
export interface MainSolution extends SolvedScene {
  sample: FieldPlan['sample']
  /** The first of Karp's functions about the first obstacle, if the scene names his boundary. */
  angularFunction?: AngularFunction
}

/** All that a report is made from. */
export interface Findings {
  title: string
  document: SceneDocument
  solution: MainSolution
  /** The index of the pin that is of the document's own scene, or −1. */
  presentPin: number
  farFieldView: FarFieldView
  /** As the window's canvas shows them. By default, the total field's real part and an uncoloured grid. */
  shown?: Pick<FieldOptions, 'part' | 'quantity' | 'range'> & { measure?: GridMeasure }
}

/** The figures of the document's own scene, by their ids. */
export function sceneFigures({ document, solution, presentPin, farFieldView, shown }: Findings): Map<string, Figure> {
  const { scene, grids, sample, angularFunction } = solution
  const figures = [
    farFieldFigure(solution, { pins: document.pins, present: presentPin }, farFieldView),
    geometryFigure(scene),
    fieldFigure(solution, { part: 'total', quantity: 'real', ...shown, palette: 'print', sample }),
    ...(grids.length > 0 ? [gridFigure(solution, shown?.measure)] : []),
    ...(residualsAbsence(solution) ? [] : [residualsFigure(solution)]),
    ...(angularFunction ? [angularFigure(solution, 0, angularFunction)] : []),
  ]
  return new Map(figures.map((figure) => [figure.id, figure]))
}
