import { isRevolved } from '@shared/document/quantities'
import type { GroundSurface, Obstacle, Scene } from '@shared/document/schema'
import { boundsOf, diagonalOf, type Bounds } from '@shared/geometry/bounds'
import { clipPolygon } from '@shared/geometry/clip-polygon'
import { cellEdgesAbout, depthIn, surroundingWalls, type SurroundingWall } from '@shared/geometry/surrounding-walls'
import { outlinePoints, polygonOf } from '@shared/geometry/traced-outlines'
import { lerp, vec, type Vec } from '@shared/geometry/vec'
import { isRing } from '@shared/model/revolved'
import type { Hatch } from './hatch'
import { sectionOf, type Face, type Line } from './section'

/** The surroundings as they are drawn within a window, in the scene's coordinates. */
export interface SurroundingsPicture {
  /** The ground or a duct's walls, less the cuts, by the even-odd rule. */
  solid: Vec[][]
  surface: GroundSurface
  /** Their faces, broken where a cut opens. */
  walls: Vec[][]
  /** The two edges of a row's cell. */
  cellEdges: Vec[][]
  /** A row's bodies in the other cells. */
  copies: { faces: Face[]; lines: Vec[][] }
}

export const GROUND_HATCH: Hatch = { angles: [45] }

/** More copies than this would be too small to see. */
const MOST_COPIES = 60
/** A line within this share of its size from a wall lies in it. */
const FLUSH = 1e-9

/** The parts of a polyline that lie beyond a wall, and not in its face. */
function beyond(wall: SurroundingWall, points: Vec[]): Vec[][] {
  const flush = FLUSH * diagonalOf(boundsOf(points))
  const runs: Vec[][] = []
  let run: Vec[] | undefined
  for (let i = 1; i < points.length; i++) {
    const from = depthIn(wall, points[i - 1]) - flush
    const to = depthIn(wall, points[i]) - flush
    const crossing = (): Vec => lerp(points[i - 1], points[i], from / (from - to))
    if (to > 0 && !run) runs.push((run = [from > 0 ? points[i - 1] : crossing()]))
    run?.push(to > 0 ? points[i] : crossing())
    if (to <= 0) run = undefined
  }
  return runs
}

/** A body's lines. A plain cut has walls only where it lies in the ground or a duct's wall. */
export function wallLinesOf(scene: Scene, obstacle: Obstacle, scale: number): Line[] {
  const { lines } = sectionOf(obstacle, isRevolved(scene), scale)
  const walls = surroundingWalls(scene)
  if (!obstacle.cut || obstacle.parts?.length || walls.length === 0) return lines
  return lines.flatMap((line) =>
    walls.flatMap((wall) => beyond(wall, line.points)).map((points) => ({ ...line, points })),
  )
}

/** A wall across the window, less the mouths of the cuts. */
function faceOf(wall: SurroundingWall, cuts: Vec[][], window: Bounds): Vec[][] {
  const isLevel = wall.across === 'y'
  const [least, most] = isLevel ? [window.left, window.right] : [window.bottom, window.top]
  const mouthEnds = cuts.flatMap((cut) =>
    beyond(wall, [...cut, cut[0]])
      .flatMap((run) => [run[0], run[run.length - 1]])
      .filter((end) => depthIn(wall, end) < 2 * FLUSH * diagonalOf(boundsOf(cut)))
      .map(({ x, y }) => Math.min(most, Math.max(least, isLevel ? x : y))),
  )
  const stops = [least, ...mouthEnds.sort((a, b) => a - b), most].map((along) =>
    isLevel ? vec(along, wall.at) : vec(wall.at, along),
  )
  return stops.flatMap((stop, i) => (i % 2 === 1 ? [[stops[i - 1], stop]] : []))
}

function solidBox({ across, at, solid }: SurroundingWall, window: Bounds): Bounds {
  if (across === 'x') return { ...window, right: Math.min(at, window.right) }
  return solid < 0 ? { ...window, top: Math.min(at, window.top) } : { ...window, bottom: Math.max(at, window.bottom) }
}

function shiftsOfCopies(period: number, drawn: Bounds, window: Bounds): number[] {
  const first = Math.ceil((window.left - drawn.right) / period)
  const count = Math.floor((window.right - drawn.left) / period) - first + 1
  if (!(count <= MOST_COPIES)) return []
  return Array.from({ length: Math.max(0, count) }, (_, i) => (first + i) * period).filter((shift) => shift !== 0)
}

/** It looks exact at so many pixels per metre. */
export function surroundingsPicture(scene: Scene, window: Bounds, scale: number): SurroundingsPicture {
  const { surroundings, obstacles } = scene
  const walls = surroundingWalls(scene)
  const row = surroundings?.type === 'periodic' ? surroundings : undefined
  const drawn = boundsOf(row ? outlinePoints(scene) : [])
  const shifts = row ? shiftsOfCopies(row.period, drawn, window) : []
  const moved = (points: Vec[], shift: number): Vec[] => points.map(({ x, y }) => vec(x + shift, y))

  const cuts = obstacles
    .filter(({ cut }) => cut)
    .flatMap((cut) => {
      const polygon = polygonOf(cut, scale)
      if (polygon.length === 0) return []
      return isRevolved(scene) && isRing(cut) ? [polygon, polygon.map(({ x, y }) => vec(x, -y))] : [polygon]
    })
    .flatMap((polygon) => [0, ...shifts].map((shift) => moved(polygon, shift)))
  const solid = walls
    .map((wall) => solidBox(wall, window))
    .filter(({ left, right, bottom, top }) => left < right && bottom < top)
    .flatMap((box) => [
      [vec(box.left, box.bottom), vec(box.right, box.bottom), vec(box.right, box.top), vec(box.left, box.top)],
      ...cuts.map((cut) => clipPolygon(cut, box)).filter((cut) => cut.length > 0),
    ])

  const repeated = shifts.length > 0 ? obstacles : []
  const faces = repeated.flatMap((obstacle) => sectionOf(obstacle, false, scale).faces)
  const lines = repeated.flatMap((obstacle) => wallLinesOf(scene, obstacle, scale))
  return {
    solid,
    surface: (surroundings?.type === 'ground' ? surroundings.surface : row?.ground) ?? { type: 'hard' },
    walls: walls.flatMap((wall) => faceOf(wall, cuts, window)),
    cellEdges: row ? cellEdgesAbout(drawn, row.period).map((x) => [vec(x, window.bottom), vec(x, window.top)]) : [],
    copies: {
      faces: shifts.flatMap((shift) =>
        faces.map((face) => ({ ...face, loops: face.loops.map((loop) => moved(loop, shift)) })),
      ),
      lines: shifts.flatMap((shift) => lines.map(({ points }) => moved(points, shift))),
    },
  }
}
