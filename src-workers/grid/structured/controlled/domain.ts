import { formatPlace, type Outline } from '@shared/geometry/outline'
import { signedArea } from '@shared/geometry/polygon'
import { distance, scale, subtract, type Vec } from '@shared/geometry/vec'
import { GRID_LIMITS, type GridSettings, type ResolvedGridSettings } from '@shared/grid/settings'
import { inputError } from '@shared/input-error'
import { describeBody, type Body } from './body'
import { crossingEdges, wallStart, withCut } from './inner-boundary'
import { checkSettings, defaultAround, resolveCounts, resolveFirstHeight, resolveRadius } from './resolve'
import type { Symmetry } from './symmetry'
import { ownNodes, spacedNodes } from './wall-nodes'

/** The region to be gridded, with the nodes of row 0. Its lengths are in chords, from the body's centre. */
export interface Domain {
  body: Body
  settings: ResolvedGridSettings
  /** True for an O-grid, whose rows close on themselves; their first node is then not repeated. */
  isClosed: boolean
  symmetry: Symmetry | null
  inner: Vec[]
  /** The same nodes in scene coordinates. */
  innerInScene: Vec[]
  /** The columns that stand on corners of the outline. */
  corners: number[]
  radius: number
  /** The nominal distance from the wall to the far field. */
  span: number
  firstHeight: number
  warnings: string[]
}

/** Fills in the defaults and places the nodes on the wall and the cut. Throws an InputError if that cannot be done. */
export function layOutDomain(outline: Outline, asked: GridSettings): Domain {
  checkSettings(asked)
  const body = describeBody(outline, asked.topology === 'c')
  const { wall, centre, chord } = body
  const { topology = 'o', keepPoints = false, yPlus, reynolds, around: count = defaultAround(body) } = asked
  const isClosed = topology === 'o'
  const radius = resolveRadius(asked, body)
  const { start, isOnAxis } = wallStart(body, !isClosed, count)
  const { arcs, isMirrored, clustering, warnings } = keepPoints
    ? ownNodes(body, start, isOnAxis, !isClosed)
    : spacedNodes(body, start, isOnAxis, count, asked)
  const around = arcs.length
  const nodes = arcs.map((arc) => wall.at(arc))
  checkWall(nodes, keepPoints)
  const { outward, wake } = resolveCounts(asked, around)
  const finest = nodes.reduce((least, node, i) => Math.min(least, distance(node, nodes[(i + 1) % around])), Infinity)
  const firstHeight = resolveFirstHeight(asked, body, radius - body.reach, outward, finest)

  const innerInScene = isClosed ? nodes : withCut(nodes, wake, centre.x + radius)
  const cornerArcs = wall.corners.map(({ at }) => at)
  const corners = [...arcs, ...(isClosed ? [] : [start])].flatMap((arc, i) =>
    cornerArcs.some((corner) => wall.isSamePlace(corner, arc)) ? wake + i : [],
  )
  const meanReach = nodes.reduce((sum, node) => sum + distance(node, centre), 0) / around
  return {
    body,
    settings: {
      ...{ topology, generator: 'controlled', around, outward, wake, radius, firstHeight, keepPoints },
      ...clustering,
      ...(yPlus === undefined ? {} : { yPlus }),
      ...(reynolds === undefined ? {} : { reynolds }),
    },
    isClosed,
    symmetry:
      isMirrored && body.axis
        ? { direction: body.axis.direction, startsOnAxis: isClosed && wall.isSamePlace(2 * arcs[0], 2 * start) }
        : null,
    inner: innerInScene.map((node) => scale(subtract(node, centre), 1 / chord)),
    innerInScene,
    corners,
    radius: radius / chord,
    span: (radius - meanReach) / chord,
    firstHeight: firstHeight / chord,
    warnings,
  }
}

function checkWall(nodes: Vec[], areOwnPoints: boolean): void {
  const { least, most } = GRID_LIMITS.around
  if (areOwnPoints && (nodes.length < least || nodes.length > most)) {
    throw inputError(
      `the outline has ${nodes.length} points of its own, and a wall needs from ${least} to ${most}: give a count instead`,
      ['keepPoints'],
    )
  }
  const [crossing] = crossingEdges(nodes)
  if (crossing === undefined && signedArea(nodes) < 0) return
  throw inputError(
    `${nodes.length} cells are too few to follow the wall: their edges cross near ${formatPlace(nodes[crossing ?? 0])}`,
    [areOwnPoints ? 'keepPoints' : 'around'],
  )
}
