import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'
import { formatPlace } from '@shared/geometry/outline'
import { fromPair } from '@shared/geometry/vec'
import { qualityOf } from '@shared/grid/quality'
import { inputError } from '@shared/input-error'
import type { Domain } from './domain'
import type { Level } from './levels'
import { cellsInRow, type Mesh } from './mesh'
import { middleOf } from './trailing-edge'

/** Past these a grid gets a warning. An airfoil of 96 × 32 cells stays well within them. */
const LEAST_HEIGHT_SHARE = 0.9
const GREATEST_JUMP = 5

/** A level's mesh in scene coordinates, with an O-grid's seam placed and repeated. */
export function inScene(domain: Domain, level: Level, mesh: Mesh): BodyFittedGrid {
  const { settings, innerInScene, body, warnings } = domain
  const { rows, nodes } = mesh
  const columns = cellsInRow(mesh) + 1
  const seam = mesh.isClosed ? seamOf(domain, level) : 0
  const x = new Float64Array(columns * rows)
  const y = new Float64Array(columns * rows)
  const isCorner = new Set(domain.corners)
  const corners: number[] = []
  for (let i = 0; i < columns; i++) {
    const source = (i + seam) % mesh.columns
    if (isCorner.has(level.columns[source])) corners.push(i)
    x[i] = innerInScene[level.columns[source]].x
    y[i] = innerInScene[level.columns[source]].y
    for (let j = 1; j < rows; j++) {
      x[j * columns + i] = body.centre.x + body.chord * nodes[2 * (j * mesh.columns + source)]
      y[j * columns + i] = body.centre.y + body.chord * nodes[2 * (j * mesh.columns + source) + 1]
    }
  }
  const wake = level.columns.indexOf(settings.wake)
  const around = columns - 1 - 2 * wake
  return {
    topology: settings.topology,
    around,
    outward: rows - 1,
    wake,
    columns,
    rows,
    x,
    y,
    corners,
    settings,
    warnings,
  }
}

/** Adds what a user should know before solving on the grid. Throws if moving it into the scene has folded a cell. */
export function withWarnings(grid: BodyFittedGrid): BodyFittedGrid {
  const { foldedCells, heightShare, firstHeight, areaJump } = qualityOf(grid).summary
  if (foldedCells > 0) {
    throw inputError("the thinnest cells are lost in the rounding of the body's coordinates: raise the first height")
  }
  const warnings = [...grid.warnings]
  if (heightShare !== null && heightShare < LEAST_HEIGHT_SHARE) {
    warnings.push(
      `${Math.round(100 * (1 - heightShare))} % of the wall's cells miss the first height by more than a tenth, ` +
        `most of all near ${formatPlace(fromPair(firstHeight.worst.place))}. A lower first height or more cells along the wall would help.`,
    )
  }
  if (areaJump.greatest > GREATEST_JUMP) {
    warnings.push(
      `Neighbouring cells differ in area by up to ${Number(areaJump.greatest.toPrecision(2))} times, ` +
        `near ${formatPlace(fromPair(areaJump.worst.place))}. More cells would smooth the grid.`,
    )
  }
  return { ...grid, warnings }
}

/** The column nearest the trailing edge, or else the one farthest toward +x; of equals, the first. */
function seamOf({ body, innerInScene }: Domain, { columns }: Level): number {
  const tail = body.tail && body.wall.at(middleOf(body.tail))
  const scores = columns.map((column) => {
    const { x, y } = innerInScene[column]
    return tail ? -Math.hypot(x - tail.x, y - tail.y) : x
  })
  return scores.reduce((best, score, i) => (score > scores[best] + 1e-9 * body.chord ? i : best), 0)
}
