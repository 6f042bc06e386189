import { useSettingsStore } from '@renderer/ui/settings-store'
import type { FigureChoices } from './figure-kind'

/** The choices that follow the canvas. */
export function shownChoices(): Pick<FigureChoices, 'part' | 'quantity' | 'measure'> {
  const { fieldPart, fieldQuantity, gridMeasure } = useSettingsStore()
  return { part: fieldPart === 'none' ? 'total' : fieldPart, quantity: fieldQuantity, measure: gridMeasure ?? 'none' }
}
