/** Where a Cartesian plot's first axes lie in its frame, in CSS pixels, and the range of x that it shows. */
export interface PlotArea {
  left: number
  top: number
  width: number
  height: number
  range: [number, number]
  log: boolean
}

/** From 0 at the left edge to 1 at the right. */
export function shareOf({ range: [from, to], log }: PlotArea, x: number): number {
  return log ? Math.log(x / from) / Math.log(to / from) : (x - from) / (to - from)
}

export function xAt({ range: [from, to], log }: PlotArea, share: number): number {
  return log ? from * (to / from) ** share : from + share * (to - from)
}

/** Of a plot that Plotly has drawn, as it is zoomed now. Null for a polar one. */
export function plotAreaOf(element: HTMLElement, axis?: { range?: unknown[]; type?: string }): PlotArea | null {
  const area = element.querySelector('.nsewdrag[data-subplot="xy"]')?.getBoundingClientRect()
  if (!area || !axis?.range) return null
  const frame = element.getBoundingClientRect()
  const log = axis.type === 'log'
  const [from, to] = axis.range.map((end) => (log ? 10 ** Number(end) : Number(end)))
  return {
    left: area.left - frame.left,
    top: area.top - frame.top,
    width: area.width,
    height: area.height,
    range: [from, to],
    log,
  }
}
