import { compileField } from '@shared/expression/formula'
import { placementOf, toShape } from '@shared/geometry/shapes'
import { add, vec, type Vec } from '@shared/geometry/vec'
import { HARD, type FluidMatter, type SolidMatter, type Wall } from '@shared/model/surfaces'
import { MAP_STRIDE } from '@workers/grid/lattice/cell-map'
import type { EdgeSide } from '@workers/grid/regions/partition'
import { complex, scaled, squared, type Complex } from '@workers/math/complex'
import type { Layout, Physics, RegionSystem } from '@workers/methods/regions/system'
import { partOf, type PartIndex } from '@shared/model/painting/layers'
import { wallAt, type WallIndex } from '@shared/model/painting/walls'
import { matterIn, type Region } from '@workers/problem/regions/paint'
import { outOfFrame } from '@workers/scatterer/frame'
import { impenetrableWall } from '@workers/waves/wall-condition'
import type { NodalFactor } from './patch-terms'

export type Medium = FluidMatter | SolidMatter

/** The air's absorption is a loss in the surrounding fluid's compressibility. */
export const ambientFluid = ({ wavenumber, attenuation }: Physics): FluidMatter => ({
  type: 'fluid',
  density: complex(1),
  compressibility: squared(complex(1, attenuation / wavenumber)),
})

export const mediumIn = (physics: Physics, region: Region): Medium => matterIn(physics, region) ?? ambientFluid(physics)

export const wallOfIndex = (physics: Physics, index: WallIndex): Wall =>
  wallAt(physics, index, physics.enclosure.wall ?? HARD)

export const wallIndexOf = ({ edges }: Layout, { edge, isLeft }: EdgeSide): WallIndex | null =>
  edges[edge].walls[isLeft ? 0 : 1]

/** β of a wall in units of a length, or null for a soft one. */
export function betaOf(physics: Physics, index: WallIndex, length: number): Complex | null {
  const wall = impenetrableWall(wallOfIndex(physics, index), physics.wavenumber)
  return wall.kind === 'robin' ? scaled(wall.beta, length) : null
}

/** The factors on a graded fluid's density and speed, at a point of the scene. */
export function gradingOf(
  physics: Physics,
  filler: PartIndex,
): ((point: Vec) => { density: number; speed: number }) | null {
  const part = partOf(physics, filler)
  if (part.matter.type !== 'fluid' || !part.matter.grading) return null
  const density = compileField(part.matter.grading.density ?? '1')
  const speed = compileField(part.matter.grading.speed ?? '1')
  const placement = placementOf(part)
  return (point) => {
    const { x, y } = toShape(placement, add(point, vec(-filler.shift, 0)))
    return { density: density(x, y), speed: speed(x, y) }
  }
}

/** What multiplies 1/ρ and the compressibility at each node of the graded patches. Null if none is graded. */
export function nodalGrading({ physics, layout, grid }: RegionSystem): { stiffness: NodalFactor; mass: NodalFactor } {
  const gradings = layout.regions.map(({ filler }) => filler && gradingOf(physics, filler))
  if (!gradings.some(Boolean)) return { stiffness: null, mass: null }
  const slots = (grid.degree + 1) ** 2
  const stiffness = new Float64Array(grid.nodes.length).fill(1)
  const mass = stiffness.slice()
  for (let slot = 0; slot < mass.length; slot++) {
    const grading = gradings[grid.regionOf[Math.floor(slot / slots)]]
    if (!grading) continue
    const at = slot * MAP_STRIDE
    const { density, speed } = grading(outOfFrame(layout.frame, vec(grid.map[at], grid.map[at + 1])))
    stiffness[slot] = 1 / density
    mass[slot] = 1 / (density * speed * speed)
  }
  return { stiffness, mass }
}
