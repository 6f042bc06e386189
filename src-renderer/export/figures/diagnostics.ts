import { angularAbsence } from '@shared/io/export/angular-csv'
import { GENERATOR_NAMES } from '@shared/text/method-names'
import { couplingStory, residualsAbsence } from '@shared/io/export/residuals'
import { boundaryName } from '@shared/results/result'
import { drawAngularFunction, functionName } from '@renderer/figures/angular-function'
import { drawGridConvergence, drawResiduals } from '@renderer/figures/convergence'
import { obstacleName } from '@shared/text/scene-names'
import { useAngularStore } from '@renderer/features/results/angular-store'
import { useDocumentStore } from '@renderer/scene/document-store'
import { useGridPreviewStore } from '@renderer/features/results/grid-preview-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import type { FigureKind } from '@renderer/export/figure-kind'
import { finalSolution, resultHindrance } from '@renderer/export/final-result'
import { caption, cautionsOn, toneOf } from './captions'
import { plotlyPlan } from './plotly-figure'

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
