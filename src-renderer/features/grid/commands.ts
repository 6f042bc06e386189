import { CircleStop, Crosshair, Download, Globe, ImageDown, Microscope, Palette, Play, Scan } from '@lucide/vue'
import { gridBounds } from '@shared/figures/body-grid/regions'
import type { QualityMeasure } from '@shared/grid/cell-measures'
import { MEASURE_NAMES } from '@shared/grid/quality'
import { useViewStore } from '@renderer/canvas/view-store'
import { fitted } from '@renderer/canvas/viewport'
import { useExportStore, type ExportPage } from '@renderer/features/export/export-store'
import { obstacleBounds } from '@renderer/scene/extents'
import type { Command, MenuPart } from '@renderer/ui/commands/command'
import { useGridStore } from './grid-store'
import { useGridMapStore } from './map-store'
import { useGridSettingsStore } from './settings-store'
import { viewOfCell, wallCellNearest } from './zoom'

/** Of the canvas. */
const GRID_SHARE = 0.88
const BODY_SHARE = 0.7

const hasGrid = (): boolean => useGridStore().shown !== null
const isReady = (): boolean => useGridStore().current !== null

export function showWorstCell(measure: QualityMeasure): void {
  const { shown } = useGridStore()
  const views = useViewStore()
  useGridMapStore().measure = measure
  if (shown) views.viewport = viewOfCell(views.viewport, shown.grid, shown.quality.summary[measure].worst.cell)
}

function fitGriddedBody(): void {
  const { obstacle } = useGridSettingsStore()
  const views = useViewStore()
  if (obstacle) views.viewport = fitted(views.viewport, obstacleBounds(obstacle), BODY_SHARE)
  else views.fit()
}

function openExport(page: ExportPage): void {
  const exports = useExportStore()
  exports.choices.quality = useGridMapStore().measure ?? 'none'
  exports.open(page, 'body-grid')
}

export const GRID_COMMANDS = {
  'generate-grid': {
    label: 'Generate the grid',
    icon: Play,
    shortcuts: ['Mod+Enter'],
    whileTyping: true,
    reads: ['scene'],
    enabled: () => ['stopped', 'failed'].includes(useGridStore().state),
    run: () => useGridStore().generate(),
  },
  'stop-grid': {
    label: 'Stop generating',
    icon: CircleStop,
    shortcuts: ['Mod+.'],
    whileTyping: true,
    enabled: () => useGridStore().state === 'generating',
    run: () => useGridStore().stop(),
  },
  'zoom-to-grid': {
    label: 'Zoom to the whole grid',
    icon: Globe,
    shortcuts: ['H'],
    enabled: hasGrid,
    run(): void {
      const { shown } = useGridStore()
      const views = useViewStore()
      if (shown) views.viewport = fitted(views.viewport, gridBounds(shown.grid), GRID_SHARE)
    },
  },
  'zoom-to-body': { label: 'Zoom to the body', icon: Scan, shortcuts: ['F', 'Mod+0'], run: fitGriddedBody },
  'zoom-to-first-cell': {
    label: 'Zoom to the first cell',
    icon: Microscope,
    shortcuts: ['J'],
    describe: () => 'Zoom to the wall cell nearest the middle of the view',
    enabled: hasGrid,
    run(): void {
      const grid = useGridStore().shown?.grid
      const views = useViewStore()
      if (grid) views.viewport = viewOfCell(views.viewport, grid, wallCellNearest(grid, views.viewport.centre))
    },
  },
  'next-quality-map': {
    label: 'Next quality map',
    icon: Palette,
    shortcuts: ['Q'],
    run(): void {
      const maps = useGridMapStore()
      maps.measure = MEASURE_NAMES.at(maps.measure ? MEASURE_NAMES.indexOf(maps.measure) + 1 : 0) ?? null
    },
  },
  'zoom-to-worst-cell': {
    label: 'Zoom to the worst cell',
    icon: Crosshair,
    shortcuts: ['Shift+Q'],
    enabled: hasGrid,
    run: () => showWorstCell(useGridMapStore().measure ?? 'skew'),
  },
  'export-grid-figure': {
    label: 'Export figure…',
    icon: ImageDown,
    shortcuts: ['Mod+E'],
    reads: ['scene'],
    enabled: isReady,
    run: () => openExport('figure'),
  },
  'save-mesh': {
    label: 'Save mesh…',
    icon: Download,
    shortcuts: ['Mod+Shift+E'],
    reads: ['scene'],
    describe: () => useGridStore().exportBlockedReason ?? 'Save the grid for SU2, Gmsh, Plot3D, VTK or OpenFOAM',
    enabled: isReady,
    run: () => openExport('files'),
  },
} satisfies Record<string, Command>

export const GRID_MENUS: MenuPart[] = [
  {
    menu: 'Grid',
    groups: [
      ['zoom-to-grid', 'zoom-to-body', 'zoom-to-first-cell'],
      ['next-quality-map', 'zoom-to-worst-cell'],
      ['generate-grid', 'stop-grid'],
    ],
  },
  { menu: 'File', groups: [['save-mesh', 'export-grid-figure']] },
]
