import { Gauge, Grid3x3, Moon, Scan, Waves, ZoomIn, ZoomOut } from '@lucide/vue'
import { onlyRadiates } from '@shared/document/quantities'
import { FIELD_QUANTITIES, type FieldQuantityId } from '@shared/figures/field/quantities'
import { useViewStore } from '@renderer/canvas/view-store'
import { useAnalysisStore } from '@renderer/features/analysis/drawer-store'
import { useWaveStore } from '@renderer/features/results/wave-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { onlyIn, type Command } from '@renderer/ui/commands/command'
import { useSettingsStore } from '@renderer/ui/settings-store'

const ZOOM_STEP = 1.4

/** False while an analysis has the canvas. */
const isHarmonic = (): boolean => !useAnalysisStore().hasCanvas

function quantityCommand(id: FieldQuantityId, shortcut: string): Command {
  return {
    label: `Field: ${FIELD_QUANTITIES[id].label.toLowerCase()}`,
    shortcuts: [shortcut],
    enabled: isHarmonic,
    checked: () => useSettingsStore().shownPart !== 'none' && useSettingsStore().fieldQuantity === id,
    run: () => useSettingsStore().showQuantity(id),
  }
}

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
  ...onlyIn('scattering', {
    'zoom-to-fit': { label: 'Zoom to fit', icon: Scan, shortcuts: ['F', 'Mod+0'], run: () => useViewStore().fit() },
    'toggle-grids': {
      label: 'Grids',
      icon: Grid3x3,
      shortcuts: ['G'],
      enabled: isHarmonic,
      checked: () => useSettingsStore().showGrids || useSettingsStore().gridMeasure !== null,
      run(): void {
        const settings = useSettingsStore()
        settings.showGrids = !settings.showGrids && !settings.gridMeasure
        settings.gridMeasure = null
      },
    },
    'toggle-grid-quality': {
      label: 'Grid quality',
      icon: Gauge,
      shortcuts: ['Shift+G'],
      describe: () => 'Colour the grids by quality',
      checked: () => useSettingsStore().gridMeasure !== null,
      run: () => (useSettingsStore().gridMeasure = useSettingsStore().gridMeasure ? null : 'skew'),
    },
    'field-real': quantityCommand('real', '1'),
    'field-magnitude': quantityCommand('magnitude', '2'),
    'field-level': quantityCommand('level', '3'),
    'field-phase': quantityCommand('phase', '4'),
    'field-loss': {
      ...quantityCommand('loss', '5'),
      enabled: () => isHarmonic() && !onlyRadiates(useSceneStore().scene.source),
    },
    'animate-wave': {
      label: 'Animate the wave',
      icon: Waves,
      shortcuts: ['N'],
      describe: () => (useWaveStore().stepwise ? 'Step the wave by an eighth of a period' : 'Animate the wave'),
      enabled: () => useSolutionStore().solution !== null && isHarmonic(),
      checked: () => useWaveStore().playing,
      run: () => useWaveStore().advance(),
    },
  }),
  'toggle-theme': {
    label: 'Dark theme',
    icon: Moon,
    checked: () => useSettingsStore().theme === 'dark',
    run: () => (useSettingsStore().chosenTheme = useSettingsStore().theme === 'dark' ? 'light' : 'dark'),
  },
} satisfies Record<string, Command>

export const VIEW_MENUS: { menu: 'View'; groups: (keyof typeof VIEW_COMMANDS)[][] }[] = [
  {
    menu: 'View',
    groups: [
      ['zoom-in', 'zoom-out', 'zoom-to-fit'],
      ['field-real', 'field-magnitude', 'field-level', 'field-phase', 'field-loss', 'animate-wave'],
      ['toggle-grids', 'toggle-grid-quality'],
      ['toggle-theme'],
    ],
  },
]
