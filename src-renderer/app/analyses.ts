import { watchSyncEffect } from 'vue'
import type { AnalysisFeature, CanvasContent } from '@renderer/features/analysis/analysis'
import { useAnalysisStore } from '@renderer/features/analysis/drawer-store'
import { BANDS } from '@renderer/features/bands'
import { useExportStore } from '@renderer/features/export/export-store'
import { OPTIMISE } from '@renderer/features/optimise'
import { PULSE } from '@renderer/features/pulse'
import { RESULT_FIGURES } from '@renderer/features/results/figures'
import { RESONANCES } from '@renderer/features/resonances'
import { STUDY } from '@renderer/features/study'
import { SWEEP } from '@renderer/features/sweep'

/** Every analysis, by its type in a scene's file, in the order of the tabs. */
export const ANALYSES: Record<string, AnalysisFeature> = {
  sweep: SWEEP,
  bands: BANDS,
  resonances: RESONANCES,
  study: STUDY,
  pulse: PULSE,
  optimise: OPTIMISE,
}

/** What the open analysis shows on the canvas, or null while the harmonic field is shown. */
export function canvasContent(): CanvasContent | null {
  const { tab } = useAnalysisStore()
  const content = tab === null ? undefined : ANALYSES[tab].canvas
  return content?.isShown() ? content : null
}

/** Tells the features that may not import the analyses what they need to know of them. */
export function connectAnalyses(): void {
  useExportStore().offer({ figures: RESULT_FIGURES })
  for (const analysis of Object.values(ANALYSES)) useExportStore().offer(analysis)
  watchSyncEffect(() => (useAnalysisStore().hasCanvas = canvasContent() !== null))
}
