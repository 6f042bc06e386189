import { ChartSpline } from '@lucide/vue'
import type { AnalysisFeature } from '@renderer/features/analysis/analysis'
import { SWEEP_COMMANDS, SWEEP_MENUS } from './commands'
import { SWEEP_FIGURES } from './figures'
import { sweepFiles } from './files'
import SweepPanel from './components/SweepPanel.vue'
import SweepStatus from './components/SweepStatus.vue'

export const SWEEP: AnalysisFeature = {
  label: 'Sweep',
  icon: ChartSpline,
  panel: SweepPanel,
  status: SweepStatus,
  commands: SWEEP_COMMANDS,
  menus: SWEEP_MENUS,
  files: sweepFiles,
  figures: SWEEP_FIGURES,
}
