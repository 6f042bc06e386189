import { circumcircle, orientation, type Circle } from '@shared/geometry/polygon'
import { add, distance, lerp, scale, subtract, turn, unit, type Vec } from '@shared/geometry/vec'
import { curveBetween, rimEdge, type Rim, type RimEdge } from '@workers/grid/lattice/lattice'
import { sizeAt, type Spacing } from '@workers/grid/lattice/spacing'
import { FAN_ANGLE, isAcute } from '@workers/grid/lattice/wall/joints'
import { firstEdge, nextEdge, previousEdge, type Triangulation } from './triangulation'

/** What one round of Delaunay refinement changes. */
export interface Remedies {
  splits: RimEdge[]
  points: Vec[]
}

const degree = Math.PI / 180
const LEAST_ANGLE = 21 * degree
/** A new point sees the short edge that called for it under at least this angle (Üngör's off-centres). */
const APEX_ANGLE = 32 * degree
/** A rim edge is split when a vertex sees it under more than this. */
const ENCROACHING_ANGLE = 112 * degree

interface Candidate {
  triangle: number
  point: Vec
  /** How far it is from the nearest vertex. */
  room: number
  urgency: number
}

/** Finds the triangles that are too thin, too large, or pinched by a curved wall, and what mends each. */
export function findRemedies(rim: Rim, mesh: Triangulation, spacing: Spacing): Remedies {
  const { vertices, corners, twins } = mesh
  const pointAt = (edge: number): Vec => vertices[corners[edge]]
  const rimAt = (edge: number): RimEdge | null => rimEdge(rim, corners[edge], corners[nextEdge(edge)])
  const isGraded = (edge: number): boolean => rim.wall[corners[edge]]?.joint?.graded ?? false
  const isHeld = (edge: number): boolean => rim.wall[corners[edge]]?.joint?.isHeld ?? false
  const edgesOf = (triangle: number): number[] => [triangle, triangle + 1, triangle + 2]
  const circles: Circle[] = []
  for (const t of mesh.fluid) circles[t / 3] = circumcircle(pointAt(t), pointAt(t + 1), pointAt(t + 2))

  /** The triangle at the bottom of a crevice is as thin as the crevice, however often it is split. */
  const isCrevice = (triangle: number): boolean =>
    edgesOf(triangle).some((edge) => {
      const joint = rim.wall[corners[edge]]?.joint
      return joint && isAcute(joint) && twins[edge] < 0 && twins[previousEdge(edge)] < 0
    })

  const encroaches = (point: Vec, edge: number): boolean =>
    orientation(pointAt(edge), pointAt(nextEdge(edge)), point) <= 0 ||
    turn(subtract(pointAt(edge), point), subtract(pointAt(nextEdge(edge)), point)) > ENCROACHING_ANGLE

  /** Whether the curve behind a rim edge takes up over half of the triangle's angle at either end. */
  function isPinched(edge: number): boolean {
    const curve = curveBetween(rim, corners[edge], corners[nextEdge(edge)])
    if (!curve) return false
    const a = pointAt(edge)
    const b = pointAt(nextEdge(edge))
    const apex = pointAt(previousEdge(edge))
    const chord = subtract(b, a)
    return (
      turn(chord, curve.tangent(0)) > 0.45 * turn(chord, subtract(apex, a)) ||
      turn(curve.tangent(1), chord) > 0.45 * turn(subtract(b, apex), chord)
    )
  }

  function candidateFor(triangle: number): Candidate | null {
    const { centre, radius } = circles[triangle / 3]
    const edges = edgesOf(triangle).map((edge) => ({ edge, length: distance(pointAt(edge), pointAt(nextEdge(edge))) }))
    const bridge = edges.find(({ edge }) => isGraded(edge) && isGraded(nextEdge(edge)))
    if (bridge) {
      const point = lerp(pointAt(bridge.edge), pointAt(nextEdge(bridge.edge)), 0.5)
      return { triangle, point, room: bridge.length / 2, urgency: 0 }
    }
    const [shortest, middle] = edges.sort((a, b) => a.length - b.length)
    const size = sizeAt(
      spacing,
      lerp(lerp(pointAt(triangle), pointAt(triangle + 1), 0.5), pointAt(triangle + 2), 1 / 3),
    )
    const isWideFan = edges.some(
      ({ edge }) =>
        isGraded(edge) &&
        turn(subtract(pointAt(nextEdge(edge)), pointAt(edge)), subtract(pointAt(previousEdge(edge)), pointAt(edge))) >
          1.2 * FAN_ANGLE,
    )
    const isLarge = radius > 0.8 * size || middle.length > 1.2 * size
    if (shortest.length >= 2 * radius * Math.sin(LEAST_ANGLE)) {
      return isLarge || isWideFan ? { triangle, point: centre, room: radius, urgency: 1 / radius + size } : null
    }
    const foot = lerp(pointAt(shortest.edge), pointAt(nextEdge(shortest.edge)), 0.5)
    const height = Math.min(distance(foot, centre), shortest.length / (2 * Math.tan(APEX_ANGLE / 2)))
    const point = add(foot, scale(unit(subtract(centre, foot)), height))
    return { triangle, point, room: distance(point, pointAt(shortest.edge)), urgency: shortest.length }
  }

  /** The triangles that a new point would replace. */
  function cavityOf({ triangle, point }: Candidate): Set<number> {
    const cavity = new Set([triangle])
    for (const member of cavity) {
      for (const edge of edgesOf(member)) {
        const circle = twins[edge] < 0 ? null : circles[firstEdge(twins[edge]) / 3]
        if (circle && distance(circle.centre, point) < circle.radius) cavity.add(firstEdge(twins[edge]))
      }
    }
    return cavity
  }

  const splits = new Set<number>()
  const candidates: Candidate[] = []
  for (const triangle of mesh.fluid) {
    if (isCrevice(triangle)) continue
    const faulty = edgesOf(triangle).filter(
      (edge) => twins[edge] < 0 && (encroaches(pointAt(previousEdge(edge)), edge) || isPinched(edge)),
    )
    faulty.forEach((edge) => splits.add(edge))
    const candidate = faulty.length === 0 && candidateFor(triangle)
    if (candidate) candidates.push(candidate)
  }

  const points: Vec[] = []
  const replacedBy = new Map<number, Vec[]>()
  for (const candidate of candidates.sort((a, b) => a.urgency - b.urgency)) {
    if (replacedBy.has(candidate.triangle)) continue
    const cavity = [...cavityOf(candidate)]
    const rivals = cavity.flatMap((triangle) => replacedBy.get(triangle) ?? [])
    if (rivals.some((rival) => distance(rival, candidate.point) < 0.9 * candidate.room)) continue
    const edges = cavity.flatMap(edgesOf).filter((edge) => twins[edge] < 0)
    const blocking = edges.filter((edge) => splits.has(edge) || encroaches(candidate.point, edge))
    for (const edge of blocking)
      if (!isCrevice(firstEdge(edge)) && !isHeld(edge) && !isHeld(nextEdge(edge))) splits.add(edge)
    if (blocking.length > 0) continue
    points.push(candidate.point)
    for (const triangle of cavity) replacedBy.set(triangle, [...(replacedBy.get(triangle) ?? []), candidate.point])
  }
  return { splits: [...splits].flatMap((edge) => rimAt(edge) ?? []), points }
}
