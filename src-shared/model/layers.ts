import { COINCIDENT } from '@shared/geometry/outline'
import { complex } from '@shared/complex'
import { distance, fromPair, type Vec } from '@shared/geometry/vec'
import type { Part } from './parts'
import { isSoftOrHard, motionOf, type FluidMatter, type SolidMatter, type Wall } from './surfaces'

/** Uniform matter from the layer or the core within it out to `radius`. */
export interface Layer {
  radius: number
  matter: FluidMatter | SolidMatter
}

/** A circle or sphere as a wave from outside meets it. Nothing that a wall encloses counts. */
export interface LayeredBody {
  centre: Vec
  radius: number
  /** From the inside out. */
  layers: Layer[]
  core?: { radius: number; wall: Wall }
}

const SURROUNDING_FLUID: FluidMatter = { type: 'fluid', density: complex(1), compressibility: complex(1) }

/** The layers of a body of concentric circles, or else why it is not one, in words that can follow "and". */
export function concentricLayers(parts: Part[]): LayeredBody | string {
  const centre = fromPair(parts[0].position ?? [0, 0])
  let visible: { radius: number; part: Part }[] = []
  for (const part of parts) {
    const { shape, position = [0, 0], label } = part
    if (shape.type !== 'circle') return `${label} is not a circle`
    const { radius } = shape
    if (distance(fromPair(position), centre) > COINCIDENT * radius) return `${label} is off the centre`
    visible = [...visible.filter((earlier) => earlier.radius > radius), { radius, part }]
  }
  visible = visible.slice(visible.findIndex(({ part }) => !part.isCut))
  if (visible[0].part.isCut) return `${parts[0].label} is all cut away`

  const body: LayeredBody = { centre, radius: visible[0].radius, layers: [] }
  for (const { radius, part } of visible) {
    const { label, edges, isCut } = part
    const matter = isCut ? SURROUNDING_FLUID : part.matter
    if (edges.length > 0) return `${label} has another surface on an edge`
    if (matter.type === 'fluid' && matter.grading) return `${label} is graded`
    if (matter.type !== 'wall') {
      body.layers.unshift({ radius, matter })
      continue
    }
    if (motionOf(matter.wall)) return `${label} vibrates`
    if (body.layers[0]?.matter.type === 'solid' && !isSoftOrHard(matter))
      return `${label} lies in a solid and is neither soft nor hard`
    return { ...body, core: { radius, wall: matter.wall } }
  }
  return body
}
