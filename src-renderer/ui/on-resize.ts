import { useResizeObserver } from '@vueuse/core'
import type { Ref } from 'vue'

/** Reports an element's size when it appears and whenever that changes, but not while it is hidden. */
export function onResize(
  element: Readonly<Ref<HTMLElement | null>>,
  report: (width: number, height: number) => void,
): void {
  useResizeObserver(element, ([{ contentRect }]) => {
    if (contentRect.width > 0 && contentRect.height > 0) report(contentRect.width, contentRect.height)
  })
}
