import { ChartNoAxesColumn } from '@lucide/vue'
import type { AnalysisFeature } from '@renderer/features/analysis/analysis'
import { useBandsStore } from './bands-store'
import BandsPanel from './components/BandsPanel.vue'
import BandsStatus from './components/BandsStatus.vue'
import { BANDS_FIGURES, bandsFiles } from './exports'

export const BANDS: AnalysisFeature = {
  label: 'Bands',
  icon: ChartNoAxesColumn,
  help: 'bands',
  panel: BandsPanel,
  status: BandsStatus,
  saved: () => useBandsStore().saved,
  figures: BANDS_FIGURES,
  files: bandsFiles,
}
