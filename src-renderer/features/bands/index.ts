import { onlyRadiates, waveKindOf } from '@shared/document/quantities'
import { ChartNoAxesColumn } from '@lucide/vue'
import type { AnalysisFeature } from '@renderer/features/analysis/analysis'
import { useBandsStore } from './bands-store'
import { BANDS_COMMANDS, BANDS_MENUS } from './commands'
import BandsPanel from './components/BandsPanel.vue'
import BandsStatus from './components/BandsStatus.vue'
import { BANDS_FIGURES, bandsFiles } from './exports'

export const BANDS: AnalysisFeature = {
  label: 'Bands',
  icon: ChartNoAxesColumn,
  help: 'bands',
  panel: BandsPanel,
  suits: ({ wave, source }) => waveKindOf(wave) === 'sound' && !onlyRadiates(source),
  status: BandsStatus,
  saved: () => useBandsStore().saved,
  run: BANDS_COMMANDS['run-bands'],
  commands: BANDS_COMMANDS,
  menus: BANDS_MENUS,
  figures: BANDS_FIGURES,
  files: bandsFiles,
}
