import { radians } from '@shared/geometry/vec'
import { firstEdge, nextEdge, previousEdge } from './half-edges'
import { layerCellOf, skewOf } from './layers'
import type { Triangles } from './triangles'

/** Two triangles join only if no angle of the result is further than this from a right angle. */
const WORST_SKEW = radians(58)

/**
 * Joins neighbouring triangles: those across a gap, then the squarest pairs. Those at a graded corner stay, to form its
 * fan. Returns the half-edges around each cell.
 */
export function pairTriangles(mesh: Triangles, isGraded: (vertex: number) => boolean): number[][] {
  const { corners, twins, segments } = mesh
  const triangles = mesh.gridded()
  const sidesAbout = (edge: number): number[] => [
    nextEdge(twins[edge]),
    previousEdge(twins[edge]),
    nextEdge(edge),
    previousEdge(edge),
  ]
  /** For each triangle, its half-edge toward its partner. */
  const toPartner = new Int32Array(corners.length).fill(-1)
  const isSingle = (edge: number): boolean => toPartner[firstEdge(edge)] < 0
  function join(edge: number): void {
    toPartner[firstEdge(edge)] = edge
    toPartner[firstEdge(twins[edge])] = twins[edge]
  }

  const isFinal = new Uint8Array(corners.length)
  for (const triangle of triangles) {
    const diagonal = isSingle(triangle) ? layerCellOf(mesh, triangle, isGraded)?.diagonal : undefined
    if (diagonal === undefined || !isSingle(twins[diagonal])) continue
    join(diagonal)
    isFinal[triangle] = isFinal[firstEdge(twins[diagonal])] = 1
  }

  const skews = new Float64Array(corners.length).fill(Infinity)
  const joinable: number[] = []
  for (const triangle of triangles) {
    for (let edge = triangle; edge < triangle + 3; edge++) {
      if (segments[edge] || twins[edge] < edge || isFinal[triangle] || isFinal[firstEdge(twins[edge])]) continue
      const sides = sidesAbout(edge)
      if (sides.some((side) => isGraded(corners[side]))) continue
      skews[edge] = skews[twins[edge]] = skewOf(mesh, sides)
      if (skews[edge] < WORST_SKEW) joinable.push(edge)
    }
  }
  for (const edge of joinable.sort((a, b) => skews[a] - skews[b]))
    if (isSingle(edge) && isSingle(twins[edge])) join(edge)

  // Two single triangles on either side of a pair each take one of its halves.
  for (const edge of joinable.flatMap((each) => [each, twins[each]])) {
    if (!isSingle(edge) || isSingle(twins[edge])) continue
    const far = twins[toPartner[firstEdge(twins[edge])]]
    const onward = [nextEdge(far), previousEdge(far)].find(
      (side) => skews[side] < WORST_SKEW && isSingle(twins[side]) && firstEdge(twins[side]) !== firstEdge(edge),
    )
    if (onward === undefined) continue
    join(edge)
    join(onward)
  }

  return triangles.flatMap((triangle) => {
    const edge = toPartner[triangle]
    return edge < 0 ? [[triangle, triangle + 1, triangle + 2]] : edge < twins[edge] ? [sidesAbout(edge)] : []
  })
}
