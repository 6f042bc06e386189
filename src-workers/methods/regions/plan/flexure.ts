import { gentleChords, refineChords, type Chord } from '@shared/geometry/chord'
import { directionAt } from '@shared/geometry/piece'
import { cross, subtract, vec, type Vec } from '@shared/geometry/vec'
import type { SolidMatter } from '@shared/model/surfaces'
import { UNGRIDDED } from '@workers/grid/regions/partition'
import { modulus } from '@workers/math/complex'
import { betaOf, type Medium } from '@workers/methods/regions/operator/media'
import type { Physics } from '@workers/methods/regions/system'
import type { PaintedEdge, Painting } from '@workers/problem/regions/paint'

/** How closely the solids' faces are followed, in the frame. A shell is taken to be no thinner than a few times this. */
const FLATNESS = 2e-5

/** A plate of thickness t with a fluid of density ρ₀ on both faces bends with Dκ⁴ = k²(ρt + 2ρ₀/κ), where D = E′t³/12. */
export function flexuralWavenumber(solid: SolidMatter, thickness: number, fluidDensity: number, k: number): number {
  const shear = modulus(solid.shearModulus)
  const rigidity = (4 * shear * (1 - shear / modulus(solid.longitudinalModulus)) * thickness ** 3) / 12
  let wavenumber = k
  for (let step = 0; step < 4; step++)
    wavenumber = ((k * k * (solid.density * thickness + (2 * fluidDensity) / wavenumber)) / rigidity) ** 0.25
  return wavenumber
}

/** The flexural waves of a painting's solids, from their thickness at each place. Welded solids bend as one. */
export class Flexure {
  private readonly faces: { chord: Chord; isWelded: boolean }[]

  constructor(
    private readonly physics: Physics,
    { edges }: Painting,
    private readonly media: Medium[],
    private readonly wavenumber: number,
  ) {
    this.faces = edges.flatMap((edge) => {
      if (this.solidSides(edge).length === 0) return []
      const chords = refineChords(gentleChords(edge.curve), ({ sag }) => sag < FLATNESS)
      return chords.map((chord) => ({ chord, isWelded: this.isWelded(edge) }))
    })
  }

  /** The wavenumber along an edge, chord by chord. Null for an edge that is no free or wetted face of a solid. */
  along(edge: PaintedEdge): ((chord: Chord) => number) | null {
    const [side] = this.solidSides(edge)
    if (side === undefined || edge.boxSide !== undefined || this.isWelded(edge)) return null
    const regions = side === 1 ? [edge.left, edge.right] : [edge.right, edge.left]
    const [solid, other] = regions.map((region) => this.media[region] as Medium | undefined)
    if (solid?.type !== 'solid') return null
    const fluidDensity = other?.type === 'fluid' ? modulus(other.density) : 0
    return ({ piece, from, to }) => {
      const { x, y } = directionAt(piece, (from + to) / 2)
      const thickness = this.thicknessFrom(piece.at((from + to) / 2), vec(-side * y, side * x))
      return thickness < Infinity ? flexuralWavenumber(solid, thickness, fluidDensity, this.wavenumber) : 0
    }
  }

  /** 1 for the left and −1 for the right, where a solid ends on the edge. The axis and a grating's seams end nothing. */
  private solidSides({ left, right, walls, boxSide }: PaintedEdge): number[] {
    const isSolid = [left, right].map((region) => region !== UNGRIDDED && this.media[region].type === 'solid')
    const continues = boxSide !== undefined || (isSolid[0] && isSolid[1] && !walls[0])
    return continues ? [] : [1, -1].filter((_, i) => isSolid[i])
  }

  private isWelded({ walls }: PaintedEdge): boolean {
    return walls.some((wall) => wall && betaOf(this.physics, wall, 1) !== null)
  }

  /** The distance to the face opposite. It is infinite if that is welded to a hard wall, which lets nothing bend. */
  private thicknessFrom(point: Vec, inward: Vec): number {
    let least = Infinity
    let isWelded = false
    for (const face of this.faces) {
      const { start, end } = face.chord
      const first = cross(inward, subtract(start, point))
      const second = cross(inward, subtract(end, point))
      if (first * second > 0 || first === second) continue
      const distance = cross(subtract(start, point), subtract(end, start)) / (second - first)
      if (distance < 3 * FLATNESS || distance >= least) continue
      least = distance
      isWelded = face.isWelded
    }
    return isWelded ? Infinity : least
  }
}
