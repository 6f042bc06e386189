import { shallowRef, watch, type ShallowRef } from 'vue'
import type { Pair } from '@shared/document/schema'
import { overBareField } from '@shared/figures/field/colouring'
import { FIELD_QUANTITIES, type FieldPart } from '@shared/figures/field/quantities'
import type { FieldMap, FieldWindow } from '@shared/solver-api'
import { useViewStore } from '@renderer/canvas/view-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { useSettingsStore } from '@renderer/ui/settings-store'
import { useBandMapStore } from './band-map-store'

/** A reading that has fallen this far behind the pointer is withdrawn. */
const MOST_LAG_MS = 200

export type CursorReading = Pair | 'solid' | null

function readingOf({ fluid, scattered, incident }: FieldMap, part: FieldPart): CursorReading {
  if (!fluid[0]) return 'solid'
  return part === 'total' ? [scattered[0] + incident[0], scattered[1] + incident[1]] : [scattered[0], scattered[1]]
}

/** The field under the pointer. It comes from the solver: the picture may have only three samples to a wavelength. */
export function useCursorReading(): ShallowRef<CursorReading> {
  const solutions = useSolutionStore()
  const settings = useSettingsStore()
  const view = useViewStore()
  const bandMap = useBandMapStore()
  const reading = shallowRef<CursorReading>(null)
  let isAsking = false

  async function read(): Promise<void> {
    // After a failure, asking would solve again with every move of the pointer.
    const scene = solutions.failure === null ? solutions.current?.scene : undefined
    const point = view.pointer
    const part = settings.shownPart
    if (!scene || !point || part === 'none') reading.value = null
    if (!scene || !point || part === 'none' || isAsking) return
    const half = 0.5 / view.viewport.scale
    const { x, y } = point
    const pixel: FieldWindow = { left: x - half, right: x + half, bottom: y - half, top: y + half, columns: 1, rows: 1 }
    isAsking = true
    const timer = setTimeout(() => (reading.value = null), MOST_LAG_MS)
    // A failure costs only this reading; the next solve or picture reports it.
    const isOfBand = bandMap.band !== undefined
    const asked = isOfBand ? bandMap.sample(scene, pixel) : solutions.ask(scene, (solved) => solved.fieldMap(pixel))
    const map = await asked.catch(() => null)
    clearTimeout(timer)
    isAsking = false
    const isSameField =
      scene === solutions.current?.scene && part === settings.shownPart && isOfBand === (bandMap.band !== undefined)
    reading.value =
      map && isSameField
        ? FIELD_QUANTITIES[settings.fieldQuantity].relative
          ? readingOf(overBareField(map), 'scattered')
          : readingOf(map, part)
        : null
    if (!isSameField || point !== view.pointer) void read()
  }

  watch(
    [
      () => view.pointer,
      () => solutions.current,
      () => settings.shownPart,
      () => settings.fieldQuantity,
      () => bandMap.isWanted,
    ],
    read,
  )
  return reading
}
