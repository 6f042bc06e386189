import { readsProbes } from '@shared/analyses/optimise/goal'
import type { DesignConstraints, Goal } from '@shared/analyses/optimise/schema'
import { sourcePoints } from '@shared/document/quantities'
import { findContact } from '@shared/geometry/chord'
import { footOn, treeOf } from '@shared/geometry/chord-tree'
import { areaOf, formatPlace, perimeterOf } from '@shared/geometry/outline'
import { placedOutline, toShape } from '@shared/geometry/shapes'
import { dot, fromPair, scale, subtract, toPair, vec, type Vec } from '@shared/geometry/vec'
import { InputError, inputError, rethrowUnless, type FieldPath, type Issue } from '@shared/input-error'
import { fluidBounds } from '@shared/model/painting/cover'
import { problemOf } from '@shared/model/problem'
import { violationOf, type Constraint, type ConstraintsAt } from '@workers/math/feasible-descent'
import type { Candidate } from './candidate'
import { acrossShape, betweenShapes, toPoint, toSurroundings, type Clearance, type Walls } from './clearances'
import type { DesignSpace } from './design-space'
import { sampledWall, type SampledWall } from './sampled-wall'

/** What a goal asks of its designs, and where it says so. */
interface Rule {
  path: FieldPath
  /** Such as "a thickness of at least 0.01 m in obstacle 1". */
  demand: string
  /** The parts that it reads. */
  parts: number[]
  isEquality?: boolean
  /** Its constraints that are active in a design, or may soon be, each as a function of the designs close to it. */
  near(walls: Walls): { place?: Vec; valueIn(walls: Walls): number }[]
}

export interface DesignConstraint extends Constraint {
  rule: Rule
  place?: Vec
}

/** Where the goal sets no limit, a width may shrink to this share of the shape's size, or to half of what it was. */
const DEFAULT_WIDTH = 0.02
/** Widths that exceed their limit by this share of the shape's size are not watched. */
const HORIZON = 0.35
/** A reach or a curvature is watched from this share of its limit on. */
const WATCHED = 0.3
/** The samples miss the greatest displacement or curvature by less than this share. */
const MARGIN = 3e-3
const TOUCHING = 1e-6

const metres = (value: number, power = ''): string => `${Number(value.toPrecision(4))} m${power}`

/** The geometric constraints of a goal. Besides those that it names, they keep walls from meeting or growing spikes. */
export class DesignRules {
  private readonly rules: Rule[] = []
  private readonly limits: DesignConstraints
  private readonly first: Candidate
  private readonly firstWalls: Walls

  /** `movers` lists the parts that each variable moves. Throws InputError. */
  constructor(
    private readonly space: DesignSpace,
    goal: Goal,
    private readonly movers: number[][],
  ) {
    this.limits = goal.constraints ?? {}
    this.first = space.candidateAt(space.start)
    this.firstWalls = wallsOf(this.first)
    const moving = [...new Set(movers.flat())]
    const [named] = Object.keys(this.limits)
    if (moving.length === 0 && named)
      throw inputError('no variable moves a wall, so there is no shape to hold to this', [
        'optimise',
        'constraints',
        named,
      ])
    for (const outline of space.outlines) this.addOutline(outline)
    for (const part of moving) {
      this.addShape(part)
      this.addSurroundings(part, goal)
      for (const other of this.first.parts.keys())
        if (other >= part || !moving.includes(other)) this.addPair(part, other)
    }
  }

  /** Null if the design has a shape that cannot be built. */
  at(x: Float64Array): ConstraintsAt<DesignConstraint> | null {
    try {
      const walls = wallsOf(this.space.candidateAt(x))
      const found = this.rules.flatMap((rule) => rule.near(walls).map((each) => ({ ...each, rule })))
      const constraints = found.map(({ rule, place, valueIn }) => ({
        rule,
        place,
        value: valueIn(walls),
        isEquality: rule.isEquality,
      }))
      let rows: Float64Array[] | undefined
      const differences = (): Float64Array[] => {
        const all = found.map(() => new Float64Array(x.length))
        this.space.neighboursOf(x).forEach(({ candidate, step }, i) => {
          const moved = wallsOf(candidate, { walls, moved: this.movers[i] })
          found.forEach(({ rule, valueIn }, row) => {
            if (rule.parts.some((part) => this.movers[i].includes(part)))
              all[row][i] = (valueIn(moved) - constraints[row].value) / step
          })
        })
        return all
      }
      return constraints.every(({ value }) => Number.isFinite(value))
        ? { constraints, rows: () => (rows ??= differences()) }
        : null
    } catch (error) {
      rethrowUnless(InputError, error)
      return null
    }
  }

  private addOutline({ free, entry, part }: DesignSpace['outlines'][number]): void {
    const { reach, keepArea } = free.settings
    const { label } = this.first.parts[part]
    const path = ['optimise', 'vary', entry]
    const tree = treeOf(free.original)
    if (keepArea) {
      const area = areaOf(free.original)
      const near: Rule['near'] = () => [{ valueIn: (walls) => walls(part).area / area - 1 }]
      this.rules.push({
        path: [...path, 'keepArea'],
        demand: `the area of ${label}, ${metres(area, '²')}`,
        parts: [part],
        isEquality: true,
        near,
      })
    }

    const ownPoint = (walls: Walls, i: number): Vec => toShape(walls(part).placement, walls(part).samples[i].point)
    function near(walls: Walls): ReturnType<Rule['near']> {
      const { samples } = walls(part)
      const displacements = samples.map((_, i) => {
        const point = ownPoint(walls, i)
        const foot = footOn(tree, point, 1.5 * reach) ?? footOn(tree, point, Infinity) ?? { point, gap: 0 }
        const away = foot.gap > 0 ? scale(subtract(point, foot.point), 1 / foot.gap) : vec(0, 0)
        return (other: Walls): number => dot(subtract(ownPoint(other, i), foot.point), away)
      })
      return samples.flatMap(({ point, isFirst, isLast }, i) => {
        if (displacements[i](walls) < WATCHED * reach) return []
        const middle = isFirst ? i + 1 : isLast ? i - 1 : i
        const three =
          isFirst && samples[middle].isLast
            ? []
            : samples[middle].isFirst
              ? []
              : displacements.slice(middle - 1, middle + 2)
        // Between samples, a parabola rises by at most an eighth of its second difference.
        const rise = (other: Walls): number =>
          three.length && Math.max(0, 2 * three[1](other) - three[0](other) - three[2](other)) / 8
        return { place: point, valueIn: (other: Walls) => 1 - MARGIN - (displacements[i](other) + rise(other)) / reach }
      })
    }
    this.rules.push({
      path: [...path, 'reach'],
      demand: `a reach of ${metres(reach)} for ${label}`,
      parts: [part],
      near,
    })
  }

  private addShape(part: number): void {
    const { leastArea, mostArea, leastRadius } = this.limits
    const { label, isCut } = this.first.parts[part]
    const add = (name: keyof DesignConstraints, demand: string, near: Rule['near']): number =>
      this.rules.push({ path: this.pathOf(name), demand: `${demand} for ${label}`, parts: [part], near })
    if (leastArea)
      add('leastArea', `an area of at least ${metres(leastArea, '²')}`, () => [
        { valueIn: (walls) => walls(part).area / leastArea - 1 },
      ])
    if (mostArea)
      add('mostArea', `an area of at most ${metres(mostArea, '²')}`, () => [
        { valueIn: (walls) => 1 - walls(part).area / mostArea },
      ])

    const free = this.space.outlines.find((outline) => outline.part === part)?.free
    const sharpest = Math.max(...this.firstWalls(part).samples.map(({ curvature }) => curvature))
    const radius =
      leastRadius ?? (free && Math.min(1 / sharpest, perimeterOf(free.original) / free.stations.length) / 2)
    if (radius) {
      add('leastRadius', `a radius of curvature of at least ${metres(radius)}`, (walls) =>
        walls(part).samples.flatMap(({ point, curvature }, i) => {
          const valueIn = (other: Walls): number => 1 - (free ? MARGIN : 0) - radius * other(part).samples[i].curvature
          return curvature * radius > WATCHED ? { place: point, valueIn } : []
        }),
      )
    }
    // What a cut holds is a gap, and what lies between its lobes is the wall's thickness.
    for (const side of [-1, 1] as const) {
      const name = side < 0 !== isCut ? 'leastThickness' : 'leastGap'
      if (free || this.limits[name])
        this.addWidth(name, `in ${label}`, [part], (walls, horizon) => acrossShape(walls, part, side, horizon))
    }
  }

  /** Shapes that touch at the start may go on doing so. */
  private addPair(part: number, other: number): void {
    const { parts, obstacles, scene } = this.first
    const isOneBody = obstacles[part] === obstacles[other]
    if (!isOneBody && (parts[part].isCut || parts[other].isCut)) return
    const period = scene.surroundings?.type === 'periodic' ? scene.surroundings.period : 0
    for (const shift of period ? [0, period, -period] : [0]) {
      if ((shift === 0 && part === other) || this.touch(part, other, shift)) continue
      const name = isOneBody && shift === 0 ? 'leastThickness' : 'leastGap'
      this.addWidth(name, `between ${parts[part].label} and ${parts[other].label}`, [part, other], (walls, horizon) => [
        ...betweenShapes(walls, part, other, shift, horizon),
        ...betweenShapes(walls, other, part, -shift, horizon),
      ])
    }
  }

  private touch(part: number, other: number, shift: number): boolean {
    const { size } = this.firstWalls(part)
    if (betweenShapes(this.firstWalls, part, other, shift, HORIZON * size).length === 0) return false
    const { [part]: own, [other]: neighbour } = this.space.original.parts
    const [x, y] = neighbour.position ?? [0, 0]
    const { chords } = placedOutline(own)
    const all = [...chords, ...placedOutline({ ...neighbour, position: [x + shift, y] }).chords]
    return findContact(all, TOUCHING * size, (i, j) => i < chords.length && j >= chords.length) !== null
  }

  private addSurroundings(part: number, goal: Goal): void {
    const { scene, parts } = this.first
    const { label } = parts[part]
    const { size } = this.firstWalls(part)
    const fluid = fluidBounds(problemOf(scene))
    const isClear = (find: (walls: Walls, horizon: number) => Clearance[]): boolean =>
      this.narrowest(find, size) > TOUCHING * size
    for (const side of ['left', 'bottom', 'top'] as const) {
      const find = (walls: Walls, horizon: number): Clearance[] => toSurroundings(walls, part, fluid, side, horizon)
      if (Number.isFinite(fluid[side]) && isClear(find))
        this.addWidth('leastGap', `between ${label} and the wall`, [part], find)
    }
    const markers = [...sourcePoints(scene.source), ...(readsProbes(goal) ? (scene.probes ?? []) : [])].map(fromPair)
    for (const marker of markers) {
      const find = (walls: Walls, horizon: number): Clearance[] => toPoint(walls, part, marker, horizon)
      if (isClear(find)) this.addWidth(null, `between ${label} and the point ${formatPlace(marker)}`, [part], find)
    }
  }

  private narrowest(find: (walls: Walls, horizon: number) => Clearance[], horizon: number): number {
    return find(this.firstWalls, horizon).reduce(
      (least, { widthIn }) => Math.min(least, widthIn(this.firstWalls)),
      horizon,
    )
  }

  private addWidth(
    name: 'leastThickness' | 'leastGap' | null,
    where: string,
    parts: number[],
    find: (walls: Walls, horizon: number) => Clearance[],
  ): void {
    const { size } = this.firstWalls(parts[0])
    const least = (name && this.limits[name]) ?? this.narrowest(find, 2 * DEFAULT_WIDTH * size) / 2
    if (!(least > 0)) return
    this.rules.push({
      path: this.pathOf(name),
      demand: `${name === 'leastThickness' ? 'a thickness' : 'a gap'} of at least ${metres(least)} ${where}`,
      parts,
      near: (walls) =>
        find(walls, least + HORIZON * size).map(({ place, widthIn }) => ({
          place,
          valueIn: (other) => widthIn(other) / least - 1,
        })),
    })
  }

  private pathOf(name: keyof DesignConstraints | null): FieldPath {
    return name && this.limits[name] ? ['optimise', 'constraints', name] : ['optimise', 'vary']
  }
}

/** Names the constraints that no design was found to meet together, starting with the one that the start broke most. */
export function unmetIssue(atStart: DesignConstraint[], atEnd: DesignConstraint[]): Issue {
  const { rule, place } = atStart.reduce((a, b) => (violationOf(b) > violationOf(a) ? b : a))
  const others = [...new Set([...atStart, ...atEnd].map((constraint) => constraint.rule))].filter(
    (other) => other !== rule,
  )
  const demands = others.slice(0, 2).map(({ demand }) => demand)
  const besides = demands.length > 0 ? `, together with ${demands.join(' and ')}` : ''
  const message = `no design within the bounds and the reach was found that has ${rule.demand}${besides}`
  return { path: rule.path, message, ...(place && { place: toPair(place) }) }
}

/** Samples each part when it is first asked for. Beside a design, only the parts that moved are sampled, and at the same places. */
function wallsOf(candidate: Candidate, beside?: { walls: Walls; moved: number[] }): Walls {
  const known: SampledWall[] = []
  function sample(part: number): SampledWall {
    const base = beside?.walls(part)
    const isComparable = beside?.moved.includes(part) && candidate.piecesOf(part).length === base?.counts.length
    return base && !isComparable ? base : sampledWall(candidate, part, base?.counts)
  }
  return (part) => (known[part] ??= sample(part))
}
