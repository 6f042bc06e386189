import { translation } from '@shared/geometry/affine'
import { boundsOf, centreOf, type Bounds } from '@shared/geometry/bounds'
import { mapSegment } from '@shared/geometry/segment'
import { add, fromPair, scale, subtract, vec, type Vec } from '@shared/geometry/vec'
import { tidy } from '@shared/io/import/candidate'
import type { ImportedOutline, ImportedPart } from '@shared/io/import/types'
import type { Obstacle, Pair, Shape, Surface } from '@shared/document/schema'
import { hasPoints, segmentsOf, shapeOfSegments, type PointShape } from '@shared/geometry/sketch/segments'

export type Position = 'file' | 'centred'

export function boundsOfOutlines(outlines: readonly ImportedOutline[]): Bounds {
  return boundsOf(outlines.flatMap(({ bounds: [left, bottom, right, top] }) => [vec(left, bottom), vec(right, top)]))
}

/** Outlines move together, so that an assembly keeps its gaps. */
export function shiftFor(outlines: readonly ImportedOutline[], position: Position): Vec {
  return position === 'centred' && outlines.length > 0 ? scale(centreOf(boundsOfOutlines(outlines)), -1) : vec(0, 0)
}

export const stemOf = (fileName: string): string => fileName.replace(/(?<=.)\.[^.]*$/, '')

/** An outline's own name, else the file's, with its number if it is one of several. */
export function outlineName({ name, number }: ImportedOutline, fileName: string, isOneOfSeveral: boolean): string {
  return name ?? (isOneOfSeveral ? `${stemOf(fileName)} ${number}` : stemOf(fileName))
}

function movedShape(shape: PointShape, by: Vec): Shape {
  if (shape.type === 'path') return shapeOfSegments(segmentsOf(shape).map((part) => mapSegment(translation(by), part)))
  return { ...shape, points: shape.points.map(([x, y]) => [tidy(x + by.x), tidy(y + by.y)]) }
}

/** The file's origin means nothing once an outline is shifted, so its position is then that of its middle. */
export function asObstacle(outline: ImportedOutline, name: string, surface: Surface, shift: Vec): Obstacle {
  const { shape } = outline
  const origin = fromPair(outline.position ?? [0, 0])
  const placed = (point: Vec): Pair => [tidy(point.x + shift.x), tidy(point.y + shift.y)]
  if ((shift.x === 0 && shift.y === 0) || !hasPoints(shape)) return { name, shape, position: placed(origin), surface }
  const middle = centreOf(boundsOfOutlines([outline]))
  return { name, shape: movedShape(shape, subtract(origin, middle)), position: placed(middle), surface }
}

/** The obstacle made of an outline, with its holes and islands. They take its surface. */
export function withParts(obstacle: Obstacle, outline: ImportedOutline, parts: ImportedPart[], shift: Vec): Obstacle {
  if (parts.length === 0) return obstacle
  const moved = subtract(add(fromPair(outline.position ?? [0, 0]), shift), fromPair(obstacle.position ?? [0, 0]))
  return {
    ...obstacle,
    parts: parts.map(({ number, name, shape, position: [x, y], cut }) => ({
      name: name ?? `${cut ? 'hole' : 'island'} ${number}`,
      shape,
      position: [tidy(x + moved.x), tidy(y + moved.y)],
      surface: obstacle.surface,
      ...(cut && { cut }),
    })),
  }
}
