import { ChartSpline, CircleStop, Download, Play } from '@lucide/vue'
import { useAnalysisStore } from '@renderer/features/analysis/drawer-store'
import { useExportStore } from '@renderer/features/export/export-store'
import { useSweepStore } from './sweep-store'
import { useSweepSetupStore } from './sweep-setup-store'
import type { Command, MenuPart } from '@renderer/ui/commands/command'

export const SWEEP_COMMANDS = {
  'toggle-sweep': {
    label: 'Sweep panel',
    icon: ChartSpline,
    shortcuts: ['Mod+J'],
    checked: () => useAnalysisStore().tab === 'sweep',
    run: () => useAnalysisStore().toggle('sweep'),
  },
  'run-sweep': {
    label: 'Run sweep',
    reads: ['scene', 'analysis'],
    icon: Play,
    enabled: () => !useSweepStore().running && 'sweep' in useSweepSetupStore().plan,
    failure: 'Could not start the sweep',
    run(): void {
      useAnalysisStore().tab = 'sweep'
      useSweepStore().start()
    },
  },
  'cancel-sweep': {
    label: 'Cancel sweep',
    icon: CircleStop,
    describe: () => 'Stop, and keep the points so far',
    enabled: () => useSweepStore().running,
    run: () => useSweepStore().cancel(),
  },
  'export-sweep': {
    label: 'Export sweep…',
    icon: Download,
    describe: () => useSweepStore().exportBlockedReason ?? 'Export the sweep as a figure',
    enabled: () => useSweepStore().exportBlockedReason === null,
    run: () => useExportStore().open('figure', 'sweep'),
  },
} satisfies Record<string, Command>

export const SWEEP_MENUS: MenuPart[] = [
  { menu: 'Solver', groups: [['toggle-sweep', 'run-sweep', 'cancel-sweep']] },
  { menu: 'Results', groups: [['export-sweep']] },
]
