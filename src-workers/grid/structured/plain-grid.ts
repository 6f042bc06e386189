import { gentleChords } from '@shared/geometry/chord'
import { formatPlace, type Outline } from '@shared/geometry/outline'
import { rescaled } from '@shared/geometry/piece'
import { add, scale } from '@shared/geometry/vec'
import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'
import { measureCells } from '@shared/grid/cell-measures'
import { distributionOf } from '@shared/grid/distribution'
import type { GridSettings, PlainGenerator } from '@shared/grid/settings'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { listed } from '@shared/text/wording'
import { cellCorners, foldedCellsOf, surveyCells } from './cells'
import { describeBody, type Body } from './controlled/body'
import { checkSettings, defaultAround, resolveCounts, resolveRadius } from './controlled/resolve'
import { generateGrid } from './generate'
import type { GeneratedGrid } from './structured-grid'
import { cornersOf } from './wall-nodes'

/** The settings that only the controlled generator follows, in words. */
const CONTROLS: [keyof GridSettings, string][] = [
  ['firstHeight', 'the first height'],
  ['yPlus', 'y⁺'],
  ['noseClustering', 'the nose clustering'],
  ['tailClustering', 'the tail clustering'],
  ['cornerClustering', 'the corner clustering'],
  ['keepPoints', "the outline's own points"],
]

/** One of the papers' O-grids round an outline in scene coordinates. It may be folded, and then warns of it. */
export function plainGrid(outline: Outline, asked: GridSettings, generator: PlainGenerator): BodyFittedGrid {
  checkSettings(asked)
  if (asked.topology === 'c') {
    throw inputError(`the ${generator} generator makes only O-grids; a C-grid needs the controlled one`, ['topology'])
  }
  const body = describeBody(outline)
  const { around = defaultAround(body) } = asked
  const { outward } = resolveCounts(asked, around)
  const radius = resolveRadius(asked, body)
  const corners = cornersOf(outline).map((joint) => outline.pieces[joint].at(0))
  if (corners.length > around) {
    throw inputError(`the outline's ${corners.length} corners need as many cells along the wall`, ['around'])
  }
  if (around * (outward + 1) > LIMITS.centralNodesOrder2) {
    throw inputError(
      `the grid has ${around * (outward + 1)} nodes; the ${generator} generator's limit is ${LIMITS.centralNodesOrder2}`,
    )
  }

  const pieces = outline.pieces.map((piece) => rescaled(piece, body.centre, body.reach))
  const scaled = { pieces, chords: pieces.flatMap(gentleChords), size: outline.size / body.reach }
  const solved = generateGrid(scaled, { generator, radius: radius / body.reach, rays: around, rings: outward + 1 })
  const { x, y } = inScene(solved, body)
  const counts = { topology: 'o', around, outward, wake: 0 } as const
  const unclustered = { noseClustering: 1, tailClustering: 1, cornerClustering: 1, keepPoints: false }
  const grid: BodyFittedGrid = {
    ...counts,
    columns: around + 1,
    rows: outward + 1,
    x,
    y,
    corners: [...Array(around + 1).keys()].filter((i) =>
      corners.some((corner) => Math.hypot(corner.x - x[i], corner.y - y[i]) < 1e-9 * outline.size),
    ),
    settings: { ...counts, generator, radius, firstHeight: NaN, ...unclustered },
    converged: solved.converged,
    warnings: warningsOf(solved, asked, body),
  }
  grid.settings.firstHeight = distributionOf(measureCells(grid).firstHeight, 'linear').median
  return grid
}

/** Clockwise from the wall's node farthest toward +x, with that ray repeated at the end. */
function inScene({ rays, rings, x, y }: GeneratedGrid, { centre, reach }: Body): Pick<BodyFittedGrid, 'x' | 'y'> {
  const seam = x.subarray(0, rays).reduce((best, value, ray) => (value > x[best] ? ray : best), 0)
  const reordered = (values: Float64Array, origin: number): Float64Array =>
    Float64Array.from({ length: (rays + 1) * rings }, (_, node) => {
      const ray = (seam + rays - (node % (rays + 1))) % rays
      return origin + reach * values[Math.floor(node / (rays + 1)) * rays + ray]
    })
  return { x: reordered(x, centre.x), y: reordered(y, centre.y) }
}

function warningsOf(grid: GeneratedGrid, asked: GridSettings, { centre, reach }: Body): string[] {
  const warnings: string[] = []
  const unused = CONTROLS.filter(([field]) => asked[field]).map(([, words]) => words)
  if (unused.length > 0) {
    warnings.push(`The ${grid.generator} generator has no spacing control, so it did not use ${listed(unused, 'or')}.`)
  }
  if (!grid.converged) {
    warnings.push(`The ${grid.generator} generator did not converge; this is its best iterate. Use the controlled one.`)
  }
  const folded = foldedCellsOf(surveyCells(grid))
  if (folded.length > 0) {
    const place = formatPlace(add(centre, scale(cellCorners(grid, folded[0])[0], reach)))
    const count = folded.length === 1 ? 'one cell, at' : `${folded.length} cells, worst at`
    warnings.push(
      `The ${grid.generator} grid folds in ${count} ${place}. Use the controlled generator for this outline.`,
    )
  }
  return warnings
}
