import { Play } from '@lucide/vue'
import { useAnalysisStore } from '@renderer/features/analysis/drawer-store'
import type { Command, MenuPart } from '@renderer/ui/commands/command'
import { useBandsStore } from './bands-store'

export const BANDS_COMMANDS = {
  'run-bands': {
    label: 'Run bands',
    reads: ['scene', 'analysis'],
    icon: Play,
    enabled: () => !useBandsStore().running && useBandsStore().refusal === null,
    failure: 'Could not start the bands',
    run(): void {
      useAnalysisStore().tab = 'bands'
      useBandsStore().start()
    },
  },
} satisfies Record<string, Command>

export const BANDS_MENUS: MenuPart[] = [{ menu: 'Solver', groups: [['run-bands']] }]
