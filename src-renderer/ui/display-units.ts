import { DISPLAY_CHOICES, displayUnits } from '@shared/units/display'
import { persisted } from '@renderer/host/persisted'

/** Makes the display units reactive, and keeps them after the window closes. */
export function restoreDisplayUnits(): void {
  for (const kind of ['length', 'frequency', 'speed'] as const) {
    const choices = DISPLAY_CHOICES[kind]
    displayUnits[kind] = persisted(`units.${kind}`, choices[0], (value) => choices.some((choice) => choice === value))
  }
}
