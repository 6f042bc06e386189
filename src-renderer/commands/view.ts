import { Grid3x3, Moon, Scan, ZoomIn, ZoomOut } from '@lucide/vue'
import { useSettingsStore } from '../stores/settings'
import { useViewStore } from '../stores/view'
import type { Command } from './command'

const ZOOM_STEP = 1.4

export const VIEW_COMMANDS = {
  'zoom-in': {
    label: 'Zoom in',
    icon: ZoomIn,
    shortcuts: ['+', '=', 'Mod+='],
    run: () => useViewStore().zoom(ZOOM_STEP),
  },
  'zoom-out': {
    label: 'Zoom out',
    icon: ZoomOut,
    shortcuts: ['-', 'Mod+-'],
    run: () => useViewStore().zoom(1 / ZOOM_STEP),
  },
  'zoom-to-fit': { label: 'Zoom to fit', icon: Scan, shortcuts: ['F', 'Mod+0'], run: () => useViewStore().fit() },
  'toggle-grids': {
    label: 'Grids',
    icon: Grid3x3,
    shortcuts: ['G'],
    checked: () => useSettingsStore().showGrids,
    run: () => (useSettingsStore().showGrids = !useSettingsStore().showGrids),
  },
  'toggle-theme': {
    label: 'Dark theme',
    icon: Moon,
    checked: () => useSettingsStore().theme === 'dark',
    run: () => (useSettingsStore().chosenTheme = useSettingsStore().theme === 'dark' ? 'light' : 'dark'),
  },
} satisfies Record<string, Command>
