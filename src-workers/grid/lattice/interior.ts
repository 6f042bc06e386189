import { line, type Piece } from '@shared/geometry/piece'
import { distance } from '@shared/geometry/vec'
import { fit, type FittedLattice } from './fit'
import { blocksAlong } from './generate'
import { GridFailure, verticesOf, type Lattice } from './lattice'
import type { Spacing } from './spacing'
import { isAcute, type Joint } from './wall/joints'
import { wallSegment, type WallSegment } from './wall/segment'

const MOST_ROUNDS = 10

/**
 * Adds cells inside the body, which meet the fluid's edge to edge. Either side may cut the wall finer, and the other
 * is then made again, by `refit` for the fluid.
 */
export function withInterior(
  start: FittedLattice,
  spacing: Spacing,
  refit: (wall: WallSegment[]) => FittedLattice,
): FittedLattice {
  const sharedOf = ({ wall }: Lattice): WallSegment[] => wall.filter(({ piece }) => !start.roles?.has(piece))
  // A crevice's cells are as small as its tip is thin, so the tip is not cut for the other side: that would never end.
  const held = (joint: Joint | null, isOnAxis: boolean): Joint | null =>
    joint && { ...joint, isHeld: isOnAxis ? joint.angle > 0.7 * Math.PI : isAcute(joint) }
  const count = sharedOf(start).length
  const wall = start.wall.map((segment, i) =>
    i > count ? segment : { ...segment, joint: held(segment.joint, Boolean(start.roles) && i % count === 0) },
  )
  let outside = { ...start, wall }
  const joints = new Map(sharedOf(outside).flatMap(({ piece, joint }) => (joint ? [[piece, joint] as const] : [])))
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { length } = sharedOf(outside)
    const inside = blocksAlong(innerWall(outside, length, spacing), null, spacing)
    const cut = inside.wall.filter(({ piece }) => joints.has(piece)).reverse()
    if (cut.length > length) {
      const finer = cut.map(({ piece, from, to }) =>
        wallSegment(piece, to, from, to === 0 ? (joints.get(piece) ?? null) : null),
      )
      outside = refit([...finer, ...outside.wall.slice(length)])
    }
    if (sharedOf(outside).length === cut.length) return fit(joined(outside, inside, cut.length))
  }
  throw new GridFailure('its grids inside and outside do not come to agree on the wall', true)
}

/** The first `count` segments backward, which puts the body on the fluid's side; a profile is closed along the axis. */
function innerWall({ wall }: Lattice, count: number, spacing: Spacing): WallSegment[] {
  const isProfile = count < wall.length
  function jointAt(vertex: number): Joint | null {
    const { joint } = wall[vertex % wall.length]
    const whole = isProfile && vertex % count === 0 ? Math.PI : 2 * Math.PI
    return joint && { ...joint, angle: whole - joint.angle }
  }
  const backward = wall
    .slice(0, count)
    .map(({ piece, from, to }, i) => wallSegment(piece, to, from, jointAt(i + 1)))
    .reverse()
  if (!isProfile) return backward
  const axis: Piece = line(wall[0].start, wall[count].start)
  const parts = Math.max(2, Math.ceil(distance(axis.at(0), axis.at(1)) / spacing.longest))
  return [
    ...backward,
    ...Array.from({ length: parts }, (_, i) =>
      wallSegment(axis, i / parts, (i + 1) / parts, i === 0 ? jointAt(0) : null),
    ),
  ]
}

function joined(outside: Lattice, inside: Lattice, shared: number): Lattice {
  const firstOwn = Math.min(shared + 1, inside.wall.length)
  const offset = verticesOf(outside).length - firstOwn
  const renumbered = (vertex: number): number =>
    vertex < firstOwn ? (shared - vertex) % outside.wall.length : vertex + offset
  return {
    ...outside,
    inner: [...outside.inner, ...verticesOf(inside).slice(firstOwn)],
    cells: [...outside.cells, ...inside.cells.map((cell) => cell.map(renumbered))],
    firstInside: outside.cells.length,
  }
}
