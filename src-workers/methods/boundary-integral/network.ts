import { groupBy } from '@shared/group-by'
import { gentleChords, type Chord } from '@shared/geometry/chord'
import { areaOf, fluidAngle, parameterAtDistance, perimeterOf } from '@shared/geometry/outline'
import { reversed, type Piece } from '@shared/geometry/piece'
import { add, angleOf, distance, subtract, type Vec } from '@shared/geometry/vec'
import { motionOf, type Wall as WallMatter } from '@shared/model/surfaces'
import { times } from '@workers/math/complex'
import { impenetrableWall } from '@workers/waves/wall-condition'
import { cornerSingularity, junctionSingularity, shortestPanel, type Fan, type Joint, type Singularity } from './joint'
import type { Medium } from './medium'
import { paced } from './pacing'
import { spanning, type Wall, type WallBody } from './wall'

/** What lies on one side of an edge, and the wall that it meets there if waves do not pass. */
export interface Face {
  medium: Medium
  wall?: WallMatter
}

/** No wave reaches a side that has no face. */
export interface NetworkEdge {
  from: number
  to: number
  curve: Piece
  left?: Face
  right?: Face
  /** Of the smallest part that it bounds. */
  size: number
}

/** The edges of a body of several surfaces or fluids, measured from an origin. */
export interface Network {
  /** Only those that the edges name are there. */
  vertices: Vec[]
  edges: NetworkEdge[]
  size: number
}

/** Edges that leave a vertex together are told apart at this share of the shortest one's length. */
const SIGHTING = 1e-3

export function flipped({ from, to, curve, left, right, size }: NetworkEdge): NetworkEdge {
  return { from: to, to: from, curve: reversed(curve), left: right, right: left, size }
}

/** A wall for each edge that waves pass, and for each face of the others. */
export function networkWalls(network: Network, wavenumber: number, origin: Vec, noise: number): Wall[] {
  const { vertices, size } = network
  const directed = network.edges.flatMap((edge) => [edge, flipped(edge)])
  const leaving = groupBy(directed, ({ from }) => from)
  const joints: Joint[] = []
  for (const [i, spokes] of leaving) joints[i] = jointAt(vertices[i], spokes, add(vertices[i], origin), size, noise)
  const lengthOf = ({ curve }: NetworkEdge): number => perimeterOf({ chords: gentleChords(curve) })

  const body: WallBody = {
    ...bordersOf(directed),
    anchor: vertices[network.edges[0].from],
    size,
    perimeter: network.edges.reduce((sum, edge) => sum + lengthOf(edge), 0),
    isPlain: false,
    isFaint: false,
  }
  return directed.flatMap((edge, i): Wall[] => {
    const { from, to, curve, left, right } = edge
    if (!right) return []
    let condition: Wall['condition']
    if (right.wall) condition = conditionOf(right.wall, right.medium, wavenumber)
    else if (left && (right.medium.isSurrounding || (i % 2 === 0 && !left.medium.isSurrounding)))
      condition = { kind: 'transmission', back: left.medium }
    else return []
    return [
      {
        body,
        pieces: [spanning(paced(curve), vertices[from], vertices[to])],
        joints: [joints[from], joints[to]],
        front: right.medium,
        condition,
        scale: Math.min(edge.size / 2, 1 / wavenumber),
        perimeter: lengthOf(edge),
        noise,
      },
    ]
  })
}

/** A wall's impedance and velocity belong to it, whatever fluid it meets, so it sets (∂u/∂n)/ρ. */
function conditionOf(wall: WallMatter, { density }: Medium, wavenumber: number): Wall['condition'] {
  const condition = impenetrableWall(wall, wavenumber)
  if (condition.kind === 'dirichlet') return condition
  return { kind: 'robin', beta: times(condition.beta, density), motion: motionOf(wall) }
}

/** Chains the edges that have each medium on their right into closed curves. */
function bordersOf(directed: NetworkEdge[]): Pick<WallBody, 'borders' | 'enclosing' | 'area'> {
  const borders: WallBody['borders'] = new Map()
  const enclosing = new Set<Medium>()
  for (const [medium, edges] of groupBy(directed, ({ right }) => right?.medium)) {
    if (!medium) continue
    const unused = groupBy(edges, ({ from }) => from)
    const loops: Chord[][] = []
    for (const start of unused.keys()) {
      const loop: Chord[] = []
      for (let edge = unused.get(start)?.pop(); edge; edge = unused.get(edge.to)?.pop())
        loop.push(...gentleChords(edge.curve))
      if (loop.length > 0) loops.push(loop)
    }
    borders.set(medium, loops)
    // One curve that never meets itself goes round nothing but its own medium.
    if (medium.isSurrounding || loops.length > 1 || unused.size < edges.length) enclosing.add(medium)
  }
  const area = [...borders.values()].flat().reduce((sum, chords) => sum + Math.abs(areaOf({ chords })), 0)
  return { borders, enclosing, area }
}

/** `place` is the point in the scene, for messages. */
function jointAt(point: Vec, leaving: NetworkEdge[], place: Vec, size: number, noise: number): Joint {
  const reach = SIGHTING * Math.min(...leaving.map(({ curve }) => distance(curve.at(0.5), point)))
  const spokes = leaving
    .map((edge) => ({
      ...edge,
      bearing: angleOf(subtract(edge.curve.at(parameterAtDistance(edge.curve, reach, 0.5)), edge.curve.at(0))),
    }))
    .sort((a, b) => a.bearing - b.bearing)
  const wedges = spokes.map((first, i) => {
    const last = spokes[(i + 1) % spokes.length]
    return { first, last, angle: last.bearing - first.bearing + (i === spokes.length - 1 ? 2 * Math.PI : 0) }
  })
  const shortest = Math.max(
    ...wedges.map(({ first, last, angle }) => shortestPanel([first.curve, last.curve], angle, size, noise)),
  )
  return { point, shortest, ...(cornerOf(spokes, place) ?? junctionSingularity(fansOf(wedges), place)) }
}

/** Null unless just two edges meet, and one continues the other's wall. */
function cornerOf(spokes: NetworkEdge[], place: Vec): Singularity | null {
  if (spokes.length !== 2) return null
  const [after, other] = spokes[0].right ? spokes : spokes.toReversed()
  const { left, right } = after
  if (!right || left?.wall || JSON.stringify(right.wall) !== JSON.stringify(other.left?.wall)) return null
  const angle = fluidAngle({ pieces: [reversed(other.curve), after.curve] }, 1)
  return cornerSingularity(angle, place, left && [right.medium.density, left.medium.density])
}

function fansOf(wedges: { first: NetworkEdge; last: NetworkEdge; angle: number }[]): Fan[] {
  const start = Math.max(
    0,
    wedges.findIndex(({ first }) => first.left?.wall),
  )
  const fans: Fan[] = []
  for (const { first, last, angle } of [...wedges.slice(start), ...wedges.slice(0, start)]) {
    if (!first.left) continue
    const { medium, wall } = first.left
    if (wall || fans.length === 0) fans.push({ sectors: [], softEnds: wall && [wall.type === 'dirichlet', false] })
    const { sectors, softEnds } = fans[fans.length - 1]
    sectors.push({ angle, density: medium.density })
    if (softEnds) softEnds[1] = last.right?.wall?.type === 'dirichlet'
  }
  return fans
}
