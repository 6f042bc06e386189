import { onlyRadiates } from '@shared/document/quantities'
import { angularFigure } from '@shared/figures/angular-function'
import { gridConvergenceFigure, residualsFigure } from '@shared/figures/convergence'
import { farFieldFigure } from '@shared/figures/far-field/comparison'
import { GRID_MEASURES } from '@shared/figures/field/grid-quality'
import { measuredPoints } from '@shared/figures/measured'
import { fieldFigure, geometryFigure, gridFigure } from '@shared/figures/scene'
import { angularAbsence } from '@shared/io/export/angular-csv'
import { residualsAbsence } from '@shared/io/export/residuals'
import { isGuided, NO_FAR_FIELD } from '@shared/results/subject'
import type { FieldMap, FieldWindow } from '@shared/solver-api'
import { chosenBounds, type FigureKind } from '@renderer/features/export/figure-kind'
import { finalSolution, resultBlockedReason, sampleForFigure } from '@renderer/features/export/final-result'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSettingsStore } from '@renderer/ui/settings-store'
import { useAngularStore } from './angular-store'
import { useBandMapStore } from './band-map-store'
import { useFieldStore } from './field-store'
import { useGridPreviewStore } from './grid-preview-store'
import { usePinStore } from './pins-store'
import { useVariantResultStore } from './variant-results-store'

const NOT_READY = 'The functions are not ready.'

/** The figures of the scene and its solution, by the endings of their files' names. */
export const RESULT_FIGURES: Record<string, FigureKind> = {
  geometry: {
    label: 'Geometry',
    choices: ['region'],
    exportBlockedReason: () => (useSceneStore().scene.obstacles.length > 0 ? null : 'The scene has no obstacles.'),
    figure: (choices) => geometryFigure(useSceneStore().scene, chosenBounds(choices)),
  },
  grid: {
    label: 'Grid',
    choices: ['region', 'measure'],
    exportBlockedReason: () =>
      resultBlockedReason() ?? (finalSolution().grids.length > 0 ? null : 'The method that ran uses no grid.'),
    figure(choices) {
      const measure = choices.measure === 'none' ? undefined : GRID_MEASURES[choices.measure]
      return gridFigure(finalSolution(), measure, chosenBounds(choices))
    },
  },
  field: {
    label: 'Field',
    get choices(): FigureKind['choices'] {
      const hasOnePart = onlyRadiates(useSceneStore().scene.source)
      return hasOnePart ? ['region', 'quantity', 'palette'] : ['region', 'part', 'quantity', 'palette']
    },
    exportBlockedReason: resultBlockedReason,
    figure(choices) {
      const range = useFieldStore().typedRangeOf(choices.part, choices.quantity)
      const bandMap = useBandMapStore()
      const solved = finalSolution()
      const band = choices.quantity === 'loss' ? bandMap.band : undefined
      const sample = band
        ? (window: FieldWindow): Promise<FieldMap> => bandMap.sample(solved.scene, window)
        : sampleForFigure
      return fieldFigure(solved, { ...choices, bounds: chosenBounds(choices), range, band, sample })
    },
  },
  'far-field': {
    label: 'Far field',
    choices: [],
    note: 'As the results panel shows it, with the same form, scale, variants and pins.',
    exportBlockedReason: () =>
      (isGuided(useSceneStore().scene) ? NO_FAR_FIELD : null) ??
      resultBlockedReason() ??
      (useVariantResultStore().awaited ? 'A variant is still being solved.' : null),
    figure() {
      const { pins, present } = usePinStore()
      const view = useSettingsStore().farField
      const measured = measuredPoints(useSceneStore().document.farFieldPlot?.measured, [view.scale])
      const variants = useVariantResultStore().solved
      return farFieldFigure(finalSolution(), { pins, present, variants, measured }, view)
    },
  },
  residuals: {
    label: 'Residuals',
    choices: [],
    occasional: true,
    exportBlockedReason: () => resultBlockedReason() ?? residualsAbsence(finalSolution()),
    figure: () => residualsFigure(finalSolution()),
  },
  'angular-function': {
    label: 'Angular function',
    choices: [],
    occasional: true,
    exportBlockedReason: () =>
      resultBlockedReason() ?? angularAbsence(finalSolution()) ?? (useAngularStore().shown ? null : NOT_READY),
    figure() {
      const { shown, obstacle } = useAngularStore()
      if (!shown) throw new Error(NOT_READY)
      return angularFigure(finalSolution(), obstacle, shown)
    },
  },
  'grid-convergence': {
    label: 'Grid convergence',
    choices: [],
    occasional: true,
    exportBlockedReason: () =>
      useGridPreviewStore().previews?.some(({ history }) => history.length > 0)
        ? null
        : 'Generate one of the central scheme’s plain grids first.',
    figure() {
      const figure = gridConvergenceFigure(useGridPreviewStore().previews ?? [], useSceneStore().scene)
      if (!figure) throw new Error('The generated grid is out of date.')
      return figure
    },
  },
}
