import { vec } from '@shared/geometry/vec'
import { partAt, type Layout } from '@shared/model/painting/part-at'
import type { FieldMap } from '@shared/solver-api'

/** Adds to a map which of its samples lie in a solid. */
export function withSolidsMarked(map: FieldMap, problem: Layout): FieldMap {
  if (!problem.bodies.some(({ parts }) => parts.some(({ matter }) => matter.type === 'solid'))) return map
  const { left, right, top, bottom, columns, rows } = map.window
  const solid = map.fluid.map((hasField, pixel) => {
    if (!hasField) return 0
    const x = left + (((pixel % columns) + 0.5) * (right - left)) / columns
    const y = top - ((Math.floor(pixel / columns) + 0.5) * (top - bottom)) / rows
    const part = partAt(problem, vec(x, y))
    return Number(typeof part === 'object' && part.matter.type === 'solid')
  })
  return { ...map, solid }
}
