import Flatbush from 'flatbush'
import { boundsContain } from '@shared/geometry/bounds'
import { encloses, treeOf } from '@shared/geometry/chord-tree'
import { vec, type Vec } from '@shared/geometry/vec'
import type { Part } from '@shared/model/parts'
import type { Problem } from '@shared/model/problem'
import { coverOf, fluidBounds } from './cover'
import { layersOf, partOf, type Bodies, type Layer } from './layers'

export type Layout = Pick<Problem, 'bodies' | 'surroundings' | 'symmetry'>

interface IndexedLayers {
  layers: Layer[]
  boxes: Flatbush
}

const indexed = new WeakMap<Bodies['bodies'], IndexedLayers>()

function indexedLayers({ bodies }: Bodies): IndexedLayers {
  const known = indexed.get(bodies)
  if (known) return known
  const layers = layersOf({ bodies })
  const boxes = new Flatbush(layers.length)
  for (const { outline } of layers) {
    const { left, bottom, right, top } = treeOf(outline).bounds
    boxes.add(left, bottom, right, top)
  }
  boxes.finish()
  indexed.set(bodies, { layers, boxes })
  return { layers, boxes }
}

/** The layers, and their copies in a periodic row, that contain a point, in the order of painting. */
function coveringAt(problem: Layout, { x, y }: Vec): Layer[] {
  if (problem.bodies.length === 0) return []
  const { layers, boxes } = indexedLayers(problem)
  const period = problem.surroundings.type === 'periodic' ? problem.surroundings.period : 0
  const near = period ? boxes.search(-Infinity, y, Infinity, y) : boxes.search(x, y, x, y)
  return near
    .sort((a, b) => a - b)
    .flatMap((index) => {
      const layer = layers[index]
      const tree = treeOf(layer.outline)
      if (!period) return encloses(tree, vec(x, y)) ? layer : []
      const copies: Layer[] = []
      for (let n = Math.ceil((x - tree.bounds.right) / period); n * period <= x - tree.bounds.left; n++) {
        if (encloses(tree, vec(x - n * period, y))) copies.push({ ...layer, shift: n * period })
      }
      return copies
    })
}

/**
 * What shows at a point: a part, which is never a cut; the surrounding fluid; or what is beyond the surroundings'
 * walls. A point on such a wall is in front of it. The outlines must be valid, and are kept for the next call.
 */
export function partAt(problem: Layout, point: Vec): Part | 'fluid' | 'beyond' {
  const place = problem.symmetry === 'plane' ? point : vec(point.x, Math.abs(point.y))
  const { top, isClosed } = coverOf(problem, coveringAt(problem, place), !boundsContain(fluidBounds(problem), place))
  return top ? partOf(problem, top) : isClosed ? 'beyond' : 'fluid'
}
