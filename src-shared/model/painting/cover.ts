import type { Bounds } from '@shared/geometry/bounds'
import type { Problem } from '@shared/model/problem'
import { partOf, type Bodies, type Layer } from './layers'

/** What lies at a place, once all the layers are painted. */
export interface Cover {
  /** The layer that shows there. Null in the surrounding fluid, and behind the surroundings' walls. */
  top: Layer | null
  /** No wave enters it. */
  isClosed: boolean
}

const EVERYWHERE: Bounds = { left: -Infinity, right: Infinity, bottom: -Infinity, top: Infinity }

/** What the surroundings fill with fluid, before anything cuts them. */
export function fluidBounds({ surroundings, symmetry }: Pick<Problem, 'surroundings' | 'symmetry'>): Bounds {
  if (surroundings.type === 'duct')
    return { ...EVERYWHERE, bottom: -surroundings.width / 2, top: surroundings.width / 2 }
  if (!surroundings.ground) return EVERYWHERE
  return symmetry === 'plane' ? { ...EVERYWHERE, bottom: 0 } : { ...EVERYWHERE, left: 0 }
}

/** Of the layers that cover a place, in order, each obstacle shows its last, or nothing if that is a cut. */
export function shownAmong(problem: Bodies, covering: Layer[]): Layer[] {
  const last = new Map(covering.map((layer) => [`${layer.obstacle} ${layer.shift}`, layer]))
  return [...last.values()].filter((layer) => !partOf(problem, layer).isCut)
}

/** Beyond the surroundings' walls, only what lies in an obstacle that cuts them counts. */
export function coverOf(problem: Bodies, covering: Layer[], isBeyond: boolean): Cover {
  if (isBeyond && !covering.some((layer) => layer.part === 0 && partOf(problem, layer).isCut))
    return { top: null, isClosed: true }
  const top = shownAmong(problem, covering).at(-1) ?? null
  return { top, isClosed: top !== null && partOf(problem, top).matter.type === 'wall' }
}
