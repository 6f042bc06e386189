import { Target } from '@lucide/vue'
import type { AnalysisFeature } from '@renderer/features/analysis/analysis'
import DesignLegend from './components/DesignLegend.vue'
import OptimisePanel from './components/OptimisePanel.vue'
import OptimiseStatus from './components/OptimiseStatus.vue'
import { optimisationForReport, OPTIMISE_FIGURES, outlineFiles } from './exports'
import { useOptimiseStore } from './optimise-store'

export const OPTIMISE: AnalysisFeature = {
  label: 'Optimise',
  icon: Target,
  help: 'optimising',
  panel: OptimisePanel,
  status: OptimiseStatus,
  canvas: {
    isShown: () => useOptimiseStore().proposal !== null || useOptimiseStore().gains !== null,
    legend: DesignLegend,
  },
  figures: OPTIMISE_FIGURES,
  files: outlineFiles,
  findings: optimisationForReport,
}
