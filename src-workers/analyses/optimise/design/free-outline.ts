import type { VariedOutline } from '@shared/analyses/optimise/schema'
import { isRevolved } from '@shared/document/quantities'
import type { ObstaclePart, Scene, Shape } from '@shared/document/schema'
import { valueAt } from '@shared/document/schema-lookup'
import { boundsContain, boundsOf, centreOf, padded } from '@shared/geometry/bounds'
import { footOn, treeOf } from '@shared/geometry/chord-tree'
import { flatten, formatPlace, perimeterOf, type Outline } from '@shared/geometry/outline'
import { drawnCount, outlineOf, placementOf, toScene, toShape } from '@shared/geometry/shapes'
import { add, distance, lerp, polar, scale, toPair, vec, type Vec } from '@shared/geometry/vec'
import { inputError, type FieldPath } from '@shared/input-error'
import { fluidBounds } from '@shared/model/painting/cover'
import type { Part } from '@shared/model/parts'
import { problemOf } from '@shared/model/problem'
import { isRing } from '@shared/model/revolved'
import { imageIn, mirrored, stationsOn, type Mirror, type Station } from './stations'

/** Points to a wavelength along the wall, and the fewest and most, unless the goal gives their number. */
const POINTS_PER_WAVELENGTH = 6
const FEWEST_POINTS = 32
const MOST_POINTS = 96
/** As shares of the outline's size: how far a mirror image may miss it, and how near a piece must lie to a wall. */
const ASYMMETRY = 1e-3
const ON_WALL = 1e-7

/** An outline as a spline whose points each move along one line, by at most the reach. Mirror images move alike. */
export class FreeOutline {
  /** As it was drawn, in the shape's own coordinates. */
  readonly original: Outline
  readonly stations: Station[]
  /** For each station its variable, or −1 if it is fixed. */
  readonly variableOf: number[]
  readonly variables: number
  readonly path: FieldPath

  /** Throws an InputError whose path starts inside `settings`. */
  constructor(
    readonly settings: VariedOutline,
    private readonly scene: Scene,
    part: Part,
    wavelength: number,
  ) {
    const outline = (this.original = outlineOf(part.shape))
    const { drawn = [...outline.pieces.keys()] } = outline
    this.path = part.path
    const mirrors = mirrorsOf(settings, scene, part, outline)
    const edgeOf = (piece: number): number =>
      part.edges.findLastIndex(({ pieces }) => pieces.includes(drawn.at(piece) ?? piece))
    const byWavelength = (POINTS_PER_WAVELENGTH * perimeterOf(outline)) / wavelength
    this.stations = stationsOn(outline, {
      count: settings.points ?? Math.min(MOST_POINTS, Math.max(FEWEST_POINTS, Math.round(byWavelength))),
      reach: settings.reach,
      mirrors,
      isFixed: fixedPieces(settings, scene, part, mirrors),
      joints: [...outline.pieces.keys()].filter((piece) => edgeOf(piece) !== edgeOf(piece - 1)),
    })

    let leaders = [...this.stations.keys()]
    for (const mirror of mirrors) {
      const images = this.symmetrised(mirror, part)
      leaders = leaders.map((leader, i, all) => Math.min(leader, all[images[i]]))
    }
    const free = [...new Set(leaders)].filter((leader) => !this.stations[leader].isFixed)
    this.variableOf = leaders.map((leader) => free.indexOf(leader))
    this.variables = free.length
    if (free.length === 0) throw inputError('every edge of this outline is fixed, so nothing can move', ['fixed'])
  }

  /** Each value is a share of the reach, from −1 to 1. */
  shapeAt(values: ArrayLike<number>): Shape {
    const points = this.stations.map(({ point, direction }, i) =>
      toPair(add(point, scale(direction, this.settings.reach * (values[this.variableOf[i]] ?? 0)))),
    )
    const corners = this.stations.flatMap(({ isCorner }, i) => (isCorner ? i : []))
    return { type: 'spline', points, ...(corners.length > 0 && { corners }) }
  }

  /** For each of the shape's `edges`, its pieces on the spline. */
  edgePieces(): number[][] {
    const { edges = [] } = valueAt(this.scene, this.path) as ObstaclePart
    const { drawn } = this.original
    return edges.map(({ pieces }) =>
      this.stations.flatMap(({ piece }, i) => (pieces.includes(drawn?.[piece] ?? piece) ? i : [])),
    )
  }

  /** Makes the stations exact mirror images in pairs, and gives each one's partner. */
  private symmetrised(mirror: Mirror, part: Part): number[] {
    const before = this.stations.map((station) => ({ ...station }))
    return this.stations.map((station) => {
      const image = imageIn(mirror, station.point)
      const gaps = before.map(({ point }) => distance(point, image))
      const nearest = gaps.indexOf(Math.min(...gaps))
      const partner = before[nearest]
      if (gaps[nearest] > ASYMMETRY * this.original.size || partner.isCorner !== station.isCorner) {
        const place = formatPlace(toScene(placementOf(part), station.point))
        throw inputError(`${part.label} is not symmetric in that way: ${place} has no mirror image`, ['symmetry'])
      }
      station.point = lerp(station.point, imageIn(mirror, partner.point), 0.5)
      station.direction = lerp(station.direction, mirrored(mirror, partner.direction), 0.5)
      return nearest
    })
  }
}

/** A section that crosses the axis of revolution is always symmetric about it. */
function mirrorsOf({ symmetry }: VariedOutline, scene: Scene, part: Part, outline: Outline): Mirror[] {
  const through = centreOf(boundsOf(flatten(outline, 1e-7 * outline.size)))
  const axes = [
    ...(symmetry && symmetry !== 'y' ? [vec(1, 0)] : []),
    ...(symmetry && symmetry !== 'x' ? [vec(0, 1)] : []),
  ]
  const own = axes.map((along) => ({ through, along }))
  if (!isRevolved(scene) || isRing(part)) return own
  const placement = placementOf(part)
  return [...own, { through: toShape(placement, vec(0, 0)), along: polar(1, -placement.angle) }]
}

/** Those that are named, those that rest on a wall or the axis or are hidden by a wall, and their mirror images. */
function fixedPieces({ fixed = [] }: VariedOutline, scene: Scene, part: Part, mirrors: Mirror[]): boolean[] {
  const outline = outlineOf(part.shape)
  const count = drawnCount(part.shape)
  const stray = fixed.findIndex((piece) => piece >= count)
  if (stray >= 0)
    throw inputError(`${part.label} has no piece ${fixed[stray]}: they count from 0 to ${count - 1}`, ['fixed', stray])
  const fluid = fluidBounds(problemOf(scene))
  const margin = ON_WALL * outline.size
  const isDug = part.isCut && part.path.length === 2
  const isInCut = scene.obstacles.some(({ cut }) => cut)
  const isOnWall = (point: Vec): boolean =>
    boundsContain(padded(fluid, margin), point) && !boundsContain(padded(fluid, -margin), point)
  const isHidden = (point: Vec): boolean =>
    isOnWall(point) || (isDug ? boundsContain(fluid, point) : !isInCut && !boundsContain(fluid, point))
  const isOnAxis = ({ y }: Vec): boolean => isRevolved(scene) && Math.abs(y) <= margin

  let isFixed = outline.pieces.map((piece, i) => {
    const points = [0, 0.25, 0.5, 0.75, 1].map((t) => toScene(placementOf(part), piece.at(t)))
    return fixed.includes(outline.drawn?.[i] ?? i) || points.every(isHidden) || points.every(isOnAxis)
  })
  for (const mirror of mirrors) {
    const imageOf = (i: number): number =>
      footOn(treeOf(outline), imageIn(mirror, outline.pieces[i].at(0.5)), outline.size)?.piece ?? i
    isFixed = isFixed.map((own, i, all) => own || all[imageOf(i)])
  }
  return isFixed
}
