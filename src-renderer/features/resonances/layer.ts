import { colourField } from '@shared/figures/field/colouring'
import { FIELD_QUANTITIES } from '@shared/figures/field/quantities'
import { cornersOf } from '@shared/geometry/bounds'
import { loadPixels, paintField } from '@renderer/canvas/field-painting'
import type { Layer } from '@renderer/canvas/layers/layer'
import { stroke, tracePolygon } from '@renderer/canvas/painting'
import { useAnalysisStore } from '@renderer/features/analysis/drawer-store'
import { useSettingsStore } from '@renderer/ui/settings-store'
import { useResonancesStore } from './resonances-store'

const image = new OffscreenCanvas(1, 1)

export const isModeShown = (): boolean => useAnalysisStore().tab === 'resonances' && useResonancesStore().mode !== null

export const modeLayer: Layer = {
  id: 'mode',
  isStale: () => isModeShown() && useResonancesStore().stale,
  isEmpty: () => !isModeShown(),
  paint(painter) {
    const { mode, modeJob } = useResonancesStore()
    if (!mode || !modeJob || !isModeShown()) return
    const { pixels } = colourField(mode, 'scattered', FIELD_QUANTITIES.real, useSettingsStore().theme, [-1, 1])
    loadPixels(image, mode.window, pixels)
    paintField(painter, image, mode.window, modeJob.scene)
    tracePolygon(painter, cornersOf(mode.window))
    stroke(painter, 'border-strong', 1, [4, 4])
  },
}
