import { onScopeDispose, ref, shallowRef, watch, type Ref } from 'vue'
import { compose } from '@shared/figures/paper/compose'
import { selfContainedSvg } from '@renderer/features/export/raster'
import { useExportStore } from '@renderer/features/export/export-store'
import { messageOf } from '@renderer/ui/notices-store'

export interface Preview {
  /** The last drawing, or why there is none. */
  shown: Ref<{ url: string; note?: string } | { refusal: string } | null>
  drawing: Ref<boolean>
}

/** A burst of keys draws once. */
const SETTLE_MS = 120
/** Along a preview's longer side. */
const SCREEN_PIXELS = 900

/** The very drawing that would be exported, but for a field map, which is only as fine as a screen needs. */
export function usePreview(): Preview {
  const exports = useExportStore()
  const shown: Preview['shown'] = shallowRef(null)
  const drawing = ref(false)

  function show(next: Preview['shown']['value']): void {
    if (shown.value && 'url' in shown.value) URL.revokeObjectURL(shown.value.url)
    shown.value = next
    drawing.value = false
  }

  async function draw(signal: AbortSignal): Promise<void> {
    const { editedPlan, sheet } = exports
    if (!editedPlan) return
    const screenDpi = (25.4 * SCREEN_PIXELS) / Math.max(sheet.widthMm, sheet.heightMm)
    try {
      const figure = await compose(editedPlan, { ...sheet, screenDpi }, { signal })
      const file = await selfContainedSvg(figure)
      if (!signal.aborted) show({ url: URL.createObjectURL(file), note: figure.note })
    } catch (error) {
      if (!signal.aborted) show({ refusal: messageOf(error) })
    }
  }

  watch(
    () => [exports.editedPlan, exports.exportBlockedReason, { ...exports.sheet }],
    (_, __, onCleanup) => {
      if (exports.exportBlockedReason) return show({ refusal: exports.exportBlockedReason })
      drawing.value = true
      const controller = new AbortController()
      const timer = setTimeout(() => void draw(controller.signal), shown.value ? SETTLE_MS : 0)
      onCleanup(() => {
        clearTimeout(timer)
        controller.abort()
      })
    },
    { immediate: true },
  )
  onScopeDispose(() => show(null))

  return { shown, drawing }
}
