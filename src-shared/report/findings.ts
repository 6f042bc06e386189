import { baseLabelOf, type DocumentFindings } from '@shared/analyses/run-document'
import type { SceneDocument } from '@shared/document/document'
import { angularFigure } from '@shared/figures/angular-function'
import { residualsFigure } from '@shared/figures/convergence'
import { farFieldFigure, type Comparisons } from '@shared/figures/far-field/comparison'
import type { FarFieldView } from '@shared/figures/far-field/view'
import type { GridMeasure } from '@shared/figures/field/grid-quality'
import { suitedQuantity } from '@shared/figures/field/suited-quantity'
import type { Figure } from '@shared/figures/figure'
import { measuredPoints } from '@shared/figures/measured'
import type { FieldPlan } from '@shared/figures/plan'
import { fieldFigure, geometryFigure, gridFigure, type FieldOptions } from '@shared/figures/scene'
import { residualsAbsence } from '@shared/io/export/residuals'
import { physicsKey } from '@shared/model/physics-key'
import type { SolvedScene } from '@shared/results/solved-scene'
import { isGuided } from '@shared/results/subject'
import type { AngularFunction } from '@shared/solver-api'

/** The document's own scene, solved. */
export interface MainSolution extends SolvedScene {
  sample: FieldPlan['sample']
  /** The first of Karp's functions about the first obstacle, if the scene names his boundary. */
  angularFunction?: AngularFunction
}

/** All that a report is made from. */
export interface Findings extends DocumentFindings {
  title: string
  document: SceneDocument
  solution: MainSolution
  farFieldView: FarFieldView
  /** As the window's canvas shows them. By default, the total field in the quantity that suits the scene, and an uncoloured grid. */
  shown?: Pick<FieldOptions, 'part' | 'quantity' | 'range'> & { measure?: GridMeasure }
}

/** The figures of the document's own scene, by their ids. */
export function sceneFigures({ document, solution, variants, farFieldView, shown }: Findings): Map<string, Figure> {
  const { scene, grids, sample, angularFunction } = solution
  const { pins = [], farFieldPlot } = document
  const comparisons: Comparisons = {
    pins,
    present: pins.findIndex((pin) => physicsKey(pin.scene) === physicsKey(scene)),
    variants,
    measured: measuredPoints(farFieldPlot?.measured, [farFieldView.scale]),
    name: variants.length > 0 ? baseLabelOf(scene) : undefined,
  }
  const figures = [
    ...(isGuided(scene) ? [] : [farFieldFigure(solution, comparisons, farFieldView)]),
    geometryFigure(scene),
    fieldFigure(solution, { part: 'total', quantity: suitedQuantity(scene), ...shown, palette: 'print', sample }),
    ...(grids.length > 0 ? [gridFigure(solution, shown?.measure)] : []),
    ...(residualsAbsence(solution) ? [] : [residualsFigure(solution)]),
    ...(angularFunction ? [angularFigure(solution, 0, angularFunction)] : []),
  ]
  return new Map(figures.map((figure) => [figure.id, figure]))
}

/** What the variants and the analyses failed at, each named by its analysis and its design. */
export function shortfallsOf({ variants, refusals, analyses }: DocumentFindings): string[] {
  const missed = variants.filter(({ result }) => !result.converged && result.errorEstimate !== null)
  return [
    ...refusals.map(({ label, text, withPath = text }) => `${label}. ${withPath}`),
    ...missed.map(({ name }) => `${name}. The solution missed its tolerance.`),
    ...analyses.flatMap(({ name, shortfalls }) =>
      shortfalls.map(({ label, text, withPath = text }) => `${name}, ${label}. ${withPath}`),
    ),
  ]
}
