import { sweepFigure } from '@shared/figures/sweep/figure'
import type { FigureKind } from '@renderer/features/export/figure-kind'
import { useSweepStore } from './sweep-store'

export const SWEEP_FIGURES: Record<string, FigureKind> = {
  sweep: {
    label: 'Sweep',
    choices: [],
    occasional: true,
    note: 'As the sweep panel shows it, with the same quantity and form.',
    exportBlockedReason: () =>
      useSweepStore().exportBlockedReason ?? (useSweepStore().awaited ? 'A comparison is still running.' : null),
    figure() {
      const { view, overlays, measured } = useSweepStore()
      if (!view) throw new Error('There is no sweep yet.')
      return sweepFigure(view, { ...overlays, measured })
    },
  },
}
