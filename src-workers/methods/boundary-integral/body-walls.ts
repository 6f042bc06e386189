import { boundsOf, diagonalOf, forMeetingPairs, unionOf } from '@shared/geometry/bounds'
import { COINCIDENT, formatPlace } from '@shared/geometry/outline'
import type { Piece } from '@shared/geometry/piece'
import { placedOutline } from '@shared/geometry/shapes'
import { add, fromPair, norm, scale, subtract, toPair, vec, type Vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { groupsOf } from '@shared/linked-groups'
import { bodyOutline, standsApart } from '@shared/model/layout'
import { partOf, type Layer } from '@shared/model/painting/layers'
import type { Layout } from '@shared/model/painting/part-at'
import { surveyOf } from '@shared/model/painting/survey'
import { wallAt } from '@shared/model/painting/walls'
import type { Part } from '@shared/model/parts'
import type { Body, Problem } from '@shared/model/problem'
import { HARD, motionOf } from '@shared/model/surfaces'
import { mediumOf, type Medium } from './medium'
import { networkWalls, type Face, type Network, type NetworkEdge } from './network'
import { plainWall } from './plain-wall'
import type { Wall } from './wall'

/** What the walls of all bodies are built in. */
export interface Setting {
  fluid: Medium
  /** Walls are measured from here, which lies on the ground if there is one. */
  origin: Vec
  /** Over a hard ground 1, and over a soft one −1: the field at a point's image, over that at the point. */
  parity?: number
}

/** The walls of all bodies, and over a ground those of their images. Obstacles that may touch make one body. */
export function wallsOfBodies(problem: Problem, setting: Setting): Wall[] {
  const moved = (part: Part): Part => ({
    ...part,
    position: toPair(subtract(fromPair(part.position ?? [0, 0]), setting.origin)),
  })
  const bodies = problem.bodies.map((body): Body => ({ ...body, parts: body.parts.map(moved) }))
  const groups = groupsOf(bodies, (link) => {
    if (standsApart(problem)) return
    const extents = bodies.map(({ parts }) => parts.map((part, i) => bodyOutline(part, i).bounds).reduce(unionOf))
    forMeetingPairs(extents, (i, j) => {
      link(i, j)
      return false
    })
  })
  return groups.flatMap((group) => wallsOfGroup({ ...problem, bodies: group }, setting))
}

function wallsOfGroup(layout: Layout, setting: Setting): Wall[] {
  const { fluid, origin, parity } = setting
  const parts = layout.bodies.flatMap((body) => body.parts)
  const outlines = parts.map(placedOutline)
  const reaches = outlines.map(
    ({ size, chords }, i) => size + norm(fromPair(parts[i].position ?? [0, 0])) + norm(chords[0].start),
  )
  const noise = Number.EPSILON * Math.max(...reaches)
  const [{ matter, edges }] = parts
  const isUniform = parts.length === 1 && edges.length === 0 && parity === undefined
  if (isUniform && (matter.type === 'fluid' || (matter.type === 'wall' && !motionOf(matter.wall))))
    return [plainWall(outlines[0], matter, fluid, origin, noise)]

  const size = diagonalOf(boundsOf(outlines.flatMap(({ chords }) => chords.map(({ start }) => start))))
  const network = networkOf(layout, size, setting)
  if (network.edges.length === 0) return []
  return networkWalls(parity ? withImage(network, parity) : network, fluid.wavenumber, origin, noise)
}

function networkOf(layout: Layout, size: number, { fluid, origin, parity }: Setting): Network {
  const media = new Map<Layer | null, Medium>()
  function mediumIn(layer: Layer | null): Medium {
    const matter = layer && partOf(layout, layer).matter
    const medium = media.get(layer) ?? (matter?.type === 'fluid' ? mediumOf(matter, fluid.wavenumber) : fluid)
    media.set(layer, medium)
    return medium
  }

  const vertices: Vec[] = []
  const survey = surveyOf(layout)
  // The ground itself is left out, since the image stands in for it.
  const seen = survey.edges.filter(({ isSeen, walls }) => isSeen && walls.every((wall) => wall?.owner !== null))
  const edges = seen.map(({ from, to, curve, walls, sides, sources }): NetworkEdge => {
    const [left, right] = sides.map(({ isClosed, top }, side): Face | undefined => {
      const wall = walls[side]
      return isClosed ? undefined : { medium: mediumIn(top), ...(wall && { wall: wallAt(layout, wall, HARD) }) }
    })
    const layers = sources.flatMap(({ outline }) => survey.layers[outline] ?? [])
    function refuse(what: string): never {
      const { label, path } = partOf(layout, layers[layers.length - 1])
      const place = formatPlace(add(curve.at(0.5), origin))
      throw inputError(`boundary integrals do not take ${what}, as ${label} has at ${place}`, path)
    }
    if (left?.medium === right?.medium) refuse('a skin with one fluid on both sides')
    if (parity && [0, 0.5, 1].every((t) => Math.abs(curve.at(t).y) <= COINCIDENT * size))
      refuse('a face that lies flush in the ground')
    vertices[from] ??= curve.at(0)
    vertices[to] ??= curve.at(1)
    return { from, to, curve, left, right, size: Math.min(...layers.map(({ outline }) => outline.size)) }
  })
  return { vertices, edges, size }
}

const mirrored = ({ x, y }: Vec): Vec => vec(x, -y)

/** A body and its image in y = 0 make one body, which shares the vertices on the ground. */
function withImage({ vertices, edges, size }: Network, parity: number): Network {
  const isOnGround = vertices.map(({ y }) => Math.abs(y) <= COINCIDENT * size)
  const imageOf = (vertex: number): number => (isOnGround[vertex] ? vertex : vertex + vertices.length)
  const mirroredCurve = (curve: Piece): Piece => ({
    ...curve,
    at: (t) => mirrored(curve.at(t)),
    tangent: (t) => mirrored(curve.tangent(t)),
  })
  function mirroredFace(face?: Face): Face | undefined {
    if (face?.wall?.type !== 'robin' || !face.wall.motion) return face
    const { velocity, along } = face.wall.motion
    const motion = { velocity: toPair(scale(fromPair(velocity), parity)), along: along && -along }
    return { ...face, wall: { ...face.wall, motion } }
  }
  const images = edges.map((edge) => ({
    from: imageOf(edge.from),
    to: imageOf(edge.to),
    curve: mirroredCurve(edge.curve),
    left: mirroredFace(edge.right),
    right: mirroredFace(edge.left),
    size: edge.size,
  }))
  const all: Vec[] = []
  vertices.forEach((vertex, i) => {
    all[imageOf(i)] = mirrored(vertex)
    all[i] = isOnGround[i] ? vec(vertex.x, 0) : vertex
  })
  const height = Math.max(...edges.map(({ from }) => vertices[from].y))
  return { vertices: all, edges: [...edges, ...images], size: Math.max(size, 2 * height) }
}
