import { boundsOf, type Bounds } from '@shared/geometry/bounds'
import type { Stroke } from '@shared/io/import/strokes/stroke'

/** As a share of the page's width or height: editors round a background's size, or inset it by half a pixel. */
const SLACK = 0.005

/** Whether a stroke is a filled rectangle over the whole page. One that is not filled is a part's cutting line. */
export function fillsPage({ segments, isFilled }: Stroke, page: Bounds): boolean {
  if (!isFilled || segments.length < 3 || segments.some(({ kind }) => kind !== 'line')) return false
  const corners = segments.flatMap(({ from, to }) => [from, to])
  const { left, right, bottom, top } = boundsOf(corners)
  const dx = SLACK * (page.right - page.left)
  const dy = SLACK * (page.top - page.bottom)
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-6 * (dx + dy)
  return (
    dx > 0 &&
    dy > 0 &&
    left <= page.left + dx &&
    right >= page.right - dx &&
    bottom <= page.bottom + dy &&
    top >= page.top - dy &&
    corners.every(({ x, y }) => (near(x, left) || near(x, right)) && (near(y, bottom) || near(y, top))) &&
    segments.every(({ from, to }) => near(from.x, to.x) || near(from.y, to.y))
  )
}

/** Leaves out the backgrounds, unless nothing else could be an outline. */
export function withoutBackgrounds(
  strokes: Stroke[],
  backgrounds: Set<Stroke>,
): { strokes: Stroke[]; warnings: string[] } {
  const [first] = backgrounds
  const rest = strokes.filter((stroke) => !backgrounds.has(stroke))
  const isLoneLine = ({ segments }: Stroke): boolean => segments.length < 2 && segments[0]?.kind !== 'arc'
  if (!first || rest.every(isLoneLine)) return { strokes, warnings: [] }
  const warning = `Left out ${first.source} as the background, since it fills the page. If it is an obstacle, enlarge the page.`
  return { strokes: rest, warnings: [warning] }
}
