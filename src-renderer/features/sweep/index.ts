import { ChartSpline } from '@lucide/vue'
import SweepPanel from './components/SweepPanel.vue'
import SweepStatus from './components/SweepStatus.vue'
import type { AnalysisFeature } from '@renderer/features/analysis/analysis'
import { SWEEP_COMMANDS, SWEEP_MENUS } from './commands'
import { SWEEP_FIGURES } from './figures'
import { sweepFiles } from './files'
import { useSweepSetupStore } from './sweep-setup-store'

export const SWEEP: AnalysisFeature = {
  label: 'Sweep',
  icon: ChartSpline,
  help: 'sweep',
  panel: SweepPanel,
  status: SweepStatus,
  saved: () => useSweepSetupStore().saved,
  run: SWEEP_COMMANDS['run-sweep'],
  commands: SWEEP_COMMANDS,
  menus: SWEEP_MENUS,
  files: sweepFiles,
  figures: SWEEP_FIGURES,
}
