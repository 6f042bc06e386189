import type { Scene } from '@shared/document/schema'
import { moved, type Piece } from '@shared/geometry/piece'
import { piecesOf, placementOf } from '@shared/geometry/shapes'
import type { PartIndex } from '@shared/model/painting/layers'
import { partsOf, type Part } from '@shared/model/parts'

/** One design: a scene, which has not been checked, with the parts of all its obstacles in one list. */
export class Candidate {
  readonly parts: Part[]
  /** For each of those, its obstacle. */
  readonly obstacles: number[]
  private readonly pieces: Piece[][] = []

  constructor(readonly scene: Scene) {
    const byObstacle = scene.obstacles.map((obstacle, i) => partsOf(obstacle, i, scene.wave))
    this.parts = byObstacle.flat()
    this.obstacles = byObstacle.flatMap((parts, obstacle) => parts.map(() => obstacle))
  }

  indexOf({ obstacle, part }: Omit<PartIndex, 'shift'>): number {
    return this.obstacles.indexOf(obstacle) + part
  }

  /** A part's pieces in the scene, in the order drawn. */
  piecesOf(index: number): Piece[] {
    const part = this.parts[index]
    const { angle, shift } = placementOf(part)
    const isInPlace = angle === 0 && shift.x === 0 && shift.y === 0
    return (this.pieces[index] ??= piecesOf(part.shape).map((piece) =>
      isInPlace ? piece : moved(piece, angle, shift),
    ))
  }
}
