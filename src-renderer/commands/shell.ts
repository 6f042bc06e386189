import { ArchiveRestore, Keyboard, LibraryBig, Ruler } from '@lucide/vue'
import { useRecentStore } from '@renderer/stores/recent'
import { useRecoveryStore } from '@renderer/stores/recovery'
import { useSheetStore } from '@renderer/stores/sheet'
import type { Command } from './command'

export const SHELL_COMMANDS = {
  examples: { label: 'Gallery of examples…', icon: LibraryBig, run: () => (useSheetStore().open = 'examples') },
  'display-units': { label: 'Display units…', icon: Ruler, run: () => (useSheetStore().open = 'units') },
  shortcuts: {
    label: 'Keyboard shortcuts…',
    icon: Keyboard,
    shortcuts: ['?', 'F1'],
    run: () => (useSheetStore().open = 'shortcuts'),
  },
  recover: {
    label: 'Recover unsaved work…',
    icon: ArchiveRestore,
    enabled: () => useRecoveryStore().abandoned.length > 0,
    run: () => (useRecoveryStore().offering = true),
  },
  'clear-recent': {
    label: 'Clear the list',
    describe: () => (useRecentStore().files.length > 0 ? 'Clear the list' : 'No recent files'),
    enabled: () => useRecentStore().files.length > 0,
    run: () => useRecentStore().clear(),
  },
} satisfies Record<string, Command>
