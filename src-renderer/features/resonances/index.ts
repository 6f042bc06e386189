import { BellRing } from '@lucide/vue'
import type { AnalysisFeature } from '@renderer/features/analysis/analysis'
import ModeLegend from './components/ModeLegend.vue'
import ResonancesPanel from './components/ResonancesPanel.vue'
import ResonancesStatus from './components/ResonancesStatus.vue'
import { RESONANCE_FIGURES, resonancesFiles } from './exports'
import { isModeShown, modeLayer } from './layer'
import { useResonancesStore } from './resonances-store'

export const RESONANCES: AnalysisFeature = {
  label: 'Resonances',
  icon: BellRing,
  help: 'resonances',
  panel: ResonancesPanel,
  status: ResonancesStatus,
  saved: () => useResonancesStore().saved,
  layers: [modeLayer],
  canvas: {
    isShown: isModeShown,
    legend: ModeLegend,
    badge: () => (useResonancesStore().stale ? { text: 'Mode out of date', isStale: true } : null),
  },
  figures: RESONANCE_FIGURES,
  files: resonancesFiles,
}
