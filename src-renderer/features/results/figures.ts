import { angularAbsence } from '@shared/io/export/angular-csv'
import { GENERATOR_NAMES } from '@shared/text/method-names'
import { couplingStory, residualsAbsence } from '@shared/io/export/residuals'
import { boundaryName } from '@shared/results/result'
import { drawAngularFunction, functionName } from '@shared/figures/angular-function'
import { drawGridConvergence, drawResiduals } from '@shared/figures/convergence'
import { obstacleName } from '@shared/text/scene-names'
import { useAngularStore } from './angular-store'
import { useDocumentStore } from '@renderer/scene/document-store'
import { useGridPreviewStore } from './grid-preview-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import type { FigureKind } from '@renderer/features/export/figure-kind'
import { finalSolution, resultHindrance } from '@renderer/features/export/final-result'
import { caption, cautionsOn, toneOf } from '@shared/figures/captions'
import { plotlyPlan } from '@renderer/export/figures/plotly-figure'

export const residualsFigure: FigureKind = {
  label: 'Residuals',
  choices: [],
  occasional: true,
  hindrance: () => resultHindrance() ?? residualsAbsence(finalSolution()),
  plan() {
    const solution = finalSolution()
    return plotlyPlan(
      (style) => drawResiduals(solution, style),
      useDocumentStore().title,
      couplingStory(solution)?.text ?? '',
    )
  },
}

export const angularFigure: FigureKind = {
  label: 'Angular function',
  choices: [],
  occasional: true,
  hindrance: () =>
    resultHindrance() ??
    angularAbsence(finalSolution()) ??
    (useAngularStore().shown ? null : 'The functions are not ready.'),
  plan() {
    const { scene, result } = finalSolution()
    const { shown, obstacle } = useAngularStore()
    if (!shown) throw new Error('The functions are not ready.')
    const subtitle = caption(
      `${functionName(shown)} around ${obstacleName(scene.obstacles[obstacle], obstacle)}`,
      boundaryName(result.grids[obstacle].boundary),
      toneOf(scene.wave),
      ...cautionsOn(result),
    )
    return plotlyPlan((style) => drawAngularFunction(shown, style), useDocumentStore().title, subtitle)
  },
}

export const gridConvergenceFigure: FigureKind = {
  label: 'Grid convergence',
  choices: [],
  occasional: true,
  hindrance: () =>
    useGridPreviewStore().previews?.some(({ history }) => history.length > 0)
      ? null
      : 'Generate one of the central scheme’s plain grids first.',
  plan() {
    const { scene } = useSceneStore()
    const previews = useGridPreviewStore().previews ?? []
    const { grid = 'winslow' } = scene.solver ?? {}
    const subtitle = caption(
      `Convergence of the ${GENERATOR_NAMES[grid].label} grid`,
      ...(previews.some(({ foldedCells }) => foldedCells.length > 0) ? ['folded'] : []),
    )
    return plotlyPlan((style) => drawGridConvergence(previews, scene, style), useDocumentStore().title, subtitle)
  },
}
