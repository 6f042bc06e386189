import { boundsOf, centreOf, type Bounds } from '../../src-shared/geometry/bounds'
import { scale, vec, type Vec } from '../../src-shared/geometry/vec'
import { tidy } from '../../src-shared/import/candidate'
import type { ImportedOutline } from '../../src-shared/import/types'
import type { Obstacle, Pair, Surface } from '../../src-shared/scene/schema'

export type Position = 'file' | 'centred'

export function boundsOfOutlines(outlines: readonly ImportedOutline[]): Bounds {
  return boundsOf(outlines.flatMap(({ bounds: [left, bottom, right, top] }) => [vec(left, bottom), vec(right, top)]))
}

/** Outlines move together, so that an assembly keeps its gaps. */
export function shiftFor(outlines: readonly ImportedOutline[], position: Position): Vec {
  return position === 'centred' && outlines.length > 0 ? scale(centreOf(boundsOfOutlines(outlines)), -1) : vec(0, 0)
}

/** An outline's own name, else the file's. */
export function outlineNames(outlines: readonly ImportedOutline[], fileName: string): string[] {
  const stem = fileName.replace(/(?<=.)\.[^.]*$/, '')
  return outlines.map(({ name }, i) => name ?? (outlines.length > 1 ? `${stem} ${i + 1}` : stem))
}

export function asObstacle(outline: ImportedOutline, name: string, surface: Surface, shift: Vec): Obstacle {
  const [x, y] = outline.position ?? [0, 0]
  const position: Pair = [tidy(x + shift.x), tidy(y + shift.y)]
  return { name, shape: outline.shape, position, surface }
}
