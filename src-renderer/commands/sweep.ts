import { ChartSpline, CircleStop, Download, Play } from '@lucide/vue'
import { useAnalysisStore } from '@renderer/stores/analysis'
import { useExportStore } from '@renderer/stores/export'
import { useSweepStore } from '@renderer/stores/sweep'
import { useSweepSetupStore } from '@renderer/stores/sweep-setup'
import type { Command, MenuPart } from './command'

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
    describe: () => useSweepStore().hindrance ?? 'Export the sweep as a figure',
    enabled: () => useSweepStore().hindrance === null,
    run: () => useExportStore().open('figure', 'sweep'),
  },
} satisfies Record<string, Command>

export const SWEEP_MENUS: MenuPart[] = [
  { menu: 'Solver', groups: [['toggle-sweep', 'run-sweep', 'cancel-sweep']] },
  { menu: 'Results', groups: [['export-sweep']] },
]
