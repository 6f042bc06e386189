import { isGuided } from '@shared/results/subject'
import { FileText, ImageDown, Table } from '@lucide/vue'
import { resultBlockedReason } from './final-result'
import type { ReportFormatId } from '@shared/report/formats'
import { useExportStore } from './export-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import type { Command } from '@renderer/ui/commands/command'

const hasResult = (): boolean => resultBlockedReason() === null

function reportCommand(label: string, format: ReportFormatId): Command {
  return {
    label,
    icon: FileText,
    reads: ['scene'],
    enabled: () => hasResult() && !isGuided(useSceneStore().scene),
    run: () => useExportStore().atOnce(() => useExportStore().saveReport(format)),
  }
}

export const EXPORT_COMMANDS = {
  'export-figure': {
    label: 'Export figure…',
    reads: ['scene'],
    icon: ImageDown,
    shortcuts: ['Mod+E'],
    enabled: hasResult,
    run: () => useExportStore().open('figure', 'far-field'),
  },
  'export-geometry': {
    label: 'Export geometry…',
    reads: ['scene'],
    enabled: () => useSceneStore().scene.obstacles.length > 0,
    run: () => useExportStore().open('figure', 'geometry'),
  },
  'export-data': {
    label: 'Export data…',
    reads: ['scene'],
    icon: Table,
    enabled: hasResult,
    run: () => useExportStore().open('files'),
  },
  'export-csv': {
    label: 'Export far field as CSV…',
    reads: ['scene'],
    enabled: hasResult,
    run: () => useExportStore().atOnce(() => useExportStore().saveData('far-field.csv')),
  },
  'report-pdf': reportCommand('Make PDF report…', 'pdf'),
  'report-html': reportCommand('Make HTML report…', 'html'),
} satisfies Record<string, Command>

export const EXPORT_MENUS: { menu: 'File'; groups: string[][] }[] = [
  {
    menu: 'File',
    groups: [
      ['export-figure', 'export-geometry', 'export-data', 'export-csv'],
      ['report-pdf', 'report-html'],
    ],
  },
]
