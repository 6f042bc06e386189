import { ChartSpline } from '@lucide/vue'
import type { AnalysisFeature } from '@renderer/features/analysis/analysis'
import { SWEEP_COMMANDS, SWEEP_MENUS } from './commands'
import SweepPanel from './components/SweepPanel.vue'
import SweepStatus from './components/SweepStatus.vue'
import { sweepFiles } from './files'

export const SWEEP: AnalysisFeature = {
  label: 'Sweep',
  icon: ChartSpline,
  panel: SweepPanel,
  status: SweepStatus,
  commands: SWEEP_COMMANDS,
  menus: SWEEP_MENUS,
  files: sweepFiles,
}
