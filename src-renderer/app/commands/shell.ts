import { ArchiveRestore, Keyboard, LibraryBig, Ruler, Search } from '@lucide/vue'
import { useRecentStore } from '@renderer/scene/recent-store'
import { useRecoveryStore } from '@renderer/app/recovery-store'
import { useSheetStore } from '@renderer/app/sheet-store'
import type { Command } from '@renderer/ui/commands/command'
import { PANEL_COMMANDS } from './panel-focus'

export const SHELL_COMMANDS = {
  palette: {
    label: 'Find a command…',
    icon: Search,
    shortcuts: ['Mod+K'],
    whileTyping: true,
    run: () => (useSheetStore().open = 'palette'),
  },
  ...PANEL_COMMANDS,
  examples: { label: 'Gallery of examples…', icon: LibraryBig, run: () => (useSheetStore().open = 'examples') },
  'display-units': { label: 'Display units…', icon: Ruler, run: () => (useSheetStore().open = 'units') },
  shortcuts: {
    label: 'Keyboard shortcuts…',
    icon: Keyboard,
    shortcuts: ['?'],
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
