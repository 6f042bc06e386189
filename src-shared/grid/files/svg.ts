import { boundsOf, centreOf, type Bounds } from '@shared/geometry/bounds'
import { vec } from '@shared/geometry/vec'
import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'
import { boundaryPaths, MESH_BOUNDARIES, type MeshBoundary } from '@shared/grid/mesh'

/** In pixels. */
const PANEL = 560
const GAP = 20
const FOOT = 64
/** More lines than these would merge into a solid tone, so only every second, third and so on is drawn. */
const MOST_COLUMNS = 520
const MOST_ROWS = 130
/** From Okabe and Ito's colours, which stay apart under colour blindness. */
const COLOURS: Record<MeshBoundary, string> = { wall: '#d55e00', farfield: '#0072b2' }

/** A square view of the plane. */
interface View {
  left: number
  top: number
  pixelsPerMetre: number
}

/** The whole grid, and beside it the body at a larger scale. */
export function gridSvgFile(grid: BodyFittedGrid): string {
  const paths = boundaryPaths(grid)
  const boxOf = (path: number[]): Bounds => boundsOf(path.map((node) => vec(grid.x[node], grid.y[node])))
  const panels = [viewOf(boxOf(paths.farfield), 1.02), viewOf(boxOf(paths.wall), 1.4)].map((view, n) => {
    const trace = (nodes: number[]): string => pathData(grid, view, nodes)
    const boundaries = MESH_BOUNDARIES.map(
      (name) => `<path class="${name}" stroke="${COLOURS[name]}" stroke-width="1.2" d="${trace(paths[name])}"/>`,
    )
    return [
      `<g transform="translate(${GAP + n * (PANEL + GAP)} ${GAP})">`,
      '<g clip-path="url(#panel)" fill="none" stroke-linejoin="round">',
      ...gridLines(grid)
        .map(trace)
        .flatMap((data) => (data ? `<path stroke="#333" stroke-width="0.25" d="${data}"/>` : [])),
      ...boundaries,
      '</g>',
      `<rect width="${PANEL}" height="${PANEL}" fill="none" stroke="#999"/>`,
      scaleBar(view),
      '</g>',
    ].join('\n')
  })
  const width = 2 * PANEL + 3 * GAP
  const height = PANEL + GAP + FOOT
  const key = MESH_BOUNDARIES.map((name) => `<tspan fill="${COLOURS[name]}">${name}</tspan>`).join(' and ')
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Arial, sans-serif" font-size="13">`,
    `<clipPath id="panel"><rect width="${PANEL}" height="${PANEL}"/></clipPath>`,
    `<rect width="${width}" height="${height}" fill="white"/>`,
    ...panels,
    `<text x="${GAP}" y="${height - 14}">${caption(grid)} The boundaries are ${key}.</text>`,
    '</svg>\n',
  ].join('\n')
}

function viewOf(box: Bounds, margin: number): View {
  const side = margin * Math.max(box.right - box.left, box.top - box.bottom)
  const centre = centreOf(box)
  return { left: centre.x - side / 2, top: centre.y + side / 2, pixelsPerMetre: PANEL / side }
}

const strideOf = ({ columns, rows }: BodyFittedGrid): number =>
  Math.ceil(Math.max(columns / MOST_COLUMNS, rows / MOST_ROWS))

function gridLines(grid: BodyFittedGrid): number[][] {
  const { columns, rows } = grid
  const stride = strideOf(grid)
  const drawn = (count: number): number[] => Array.from({ length: Math.ceil(count / stride) }, (_, n) => n * stride)
  return [
    ...drawn(rows).map((j) => Array.from({ length: columns }, (_, i) => j * columns + i)),
    ...drawn(columns).map((i) => Array.from({ length: rows }, (_, j) => j * columns + i)),
  ]
}

/** The edges between some nodes, without those that lie wholly to one side of the panel. */
function pathData({ x, y }: BodyFittedGrid, { left, top, pixelsPerMetre }: View, nodes: number[]): string {
  const points = nodes.map((node) => vec((x[node] - left) * pixelsPerMetre, (top - y[node]) * pixelsPerMetre))
  const texts = points.map((point) => `${Number(point.x.toFixed(3))} ${Number(point.y.toFixed(3))}`)
  let data = ''
  let isJoined = false
  for (let n = 1; n < points.length; n++) {
    const from = points[n - 1]
    const to = points[n]
    const isShown =
      Math.max(from.x, to.x) >= 0 &&
      Math.max(from.y, to.y) >= 0 &&
      Math.min(from.x, to.x) <= PANEL &&
      Math.min(from.y, to.y) <= PANEL
    if (isShown) data += `${isJoined ? '' : `M${texts[n - 1]}`}L${texts[n]}`
    isJoined = isShown
  }
  return data
}

/** A round length of up to a quarter of the panel. */
function scaleBar({ pixelsPerMetre }: View): string {
  const longest = PANEL / 4 / pixelsPerMetre
  const decade = 10 ** Math.floor(Math.log10(longest))
  const metres = Number((decade * ([5, 2].find((step) => step * decade <= longest) ?? 1)).toPrecision(1))
  const length = Number((metres * pixelsPerMetre).toFixed(2))
  return `<path d="M0 ${PANEL + 12}v6h${length}v-6" fill="none" stroke="black"/><text x="${length + 8}" y="${PANEL + 20}">${metres} m</text>`
}

function caption(grid: BodyFittedGrid): string {
  const stride = strideOf(grid)
  const thinning = stride > 1 ? ` One line in ${stride} is drawn.` : ''
  return `${grid.topology.toUpperCase()}-grid of ${grid.columns - 1} × ${grid.rows - 1} cells.${thinning}`
}
