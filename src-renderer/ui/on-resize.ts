import { watch, type Ref } from 'vue'

/** Reports an element's size when it appears and whenever that changes. */
export function onResize(
  element: Readonly<Ref<Element | null>>,
  report: (width: number, height: number) => void,
): void {
  watch(element, (target, _, onCleanup) => {
    if (!target) return
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width > 0 && contentRect.height > 0) report(contentRect.width, contentRect.height)
    })
    observer.observe(target)
    onCleanup(() => observer.disconnect())
  })
}
