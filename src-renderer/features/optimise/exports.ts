import { historyCsv } from '@shared/analyses/optimise/presentation'
import { optimisationFindings } from '@shared/analyses/run-document'
import type { Scene } from '@shared/document/schema'
import { BASE_LABEL } from '@shared/document/variants'
import type { Figure } from '@shared/figures/figure'
import { designFigure, historyFigure } from '@shared/figures/optimisation'
import { outlinesDxf } from '@shared/io/export/outlines-dxf'
import { outlinesSvg } from '@shared/io/export/outlines-svg'
import type { FigureKind } from '@renderer/features/export/figure-kind'
import type { ExportFile, FileGroup, HeldFindings, ListedFile } from '@renderer/features/export/files'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useGoalStore } from './goal-store'
import { useOptimiseStore } from './optimise-store'

function figureKind(label: string, draw: (before: Scene, after: Scene, history: number[]) => Figure): FigureKind {
  return {
    label,
    choices: [],
    occasional: true,
    exportBlockedReason: () => useOptimiseStore().exportBlockedReason,
    figure() {
      const { job, best, search } = useOptimiseStore()
      if (!job || !best || !search) throw new Error('There is no optimised design yet.')
      return draw(job.scene, best, search.history)
    },
  }
}

export const OPTIMISE_FIGURES: Record<string, FigureKind> = {
  design: figureKind('Before and after', designFigure),
  history: figureKind('History', (before, _, history) => historyFigure(useGoalStore().goal, before, history)),
}

export const historyFile = (): ExportFile => ({
  name: 'history.csv',
  format: 'CSV',
  write: () => historyCsv(useOptimiseStore().search?.history ?? []),
})

/** They need no result. */
export function outlineFiles(): FileGroup | null {
  const { scene } = useSceneStore()
  if (scene.obstacles.length === 0) return null
  const files: ListedFile[] = [
    {
      name: 'outlines.dxf',
      format: 'DXF',
      label: 'Outlines for CAD',
      contents: 'Exact curves, with a layer for each obstacle',
      write: () => outlinesDxf(scene),
    },
    {
      name: 'outlines.svg',
      format: 'SVG',
      label: 'Outlines for cutting',
      contents: 'One closed path for each outline',
      write: () => outlinesSvg(scene),
    },
  ]
  return {
    title: 'Outlines',
    about: 'Of the scene as it is drawn, at true size in millimetres.',
    blockedReason: null,
    files,
  }
}

export function optimisationForReport(): HeldFindings | null {
  const { job, run, stale } = useOptimiseStore()
  if (!job || !run || stale) return null
  return { type: 'optimise', findings: optimisationFindings({ label: BASE_LABEL, scene: job.scene, result: run }) }
}
