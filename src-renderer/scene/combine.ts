import type { Obstacle, ObstaclePart, Scene, Surface } from '@shared/document/schema'
import { offsetShape, subtract, unite, type Figure } from '@shared/geometry/operations'
import { placementOf, toScene, toShape } from '@shared/geometry/shapes'
import { edgesLyingOn, withEdges } from '@shared/geometry/sketch/edge-numbers'
import { inputError } from '@shared/input-error'
import { isFilling, usualWall } from '@shared/model/surface-choices'
import { asPartOf, withObstacles, withParts } from './arrange'
import { bodyOf, freshName, hostOf, partItem, partsInScene, type Item } from './items'
import { freshPartName, shapesMeet, withPartsAdded, type Edited } from './part-edits'

/** The obstacle without what belongs to its old shape. */
function bare({ name, rotation, position, surface, cut }: Obstacle, shape: Obstacle['shape']): Obstacle {
  return {
    ...(name && { name }),
    shape,
    ...(rotation && { rotation }),
    ...(position && { position }),
    surface,
    ...(cut && { cut }),
  }
}

/** A figure in the first body's frame, as a body like that one. It keeps the edges of `kept` that it still runs along. */
function bodyOfFigure(scene: Scene, { outer, holes }: Figure, first: Obstacle, kept: Obstacle[]): Obstacle {
  function shaped(shape: Obstacle['shape'], like: Obstacle): Obstacle {
    const edges = kept.flatMap((old) =>
      old.edges
        ? edgesLyingOn(old.edges, old.shape, shape, (point) =>
            toShape(placementOf(old), toScene(placementOf(first), point)),
          )
        : [],
    )
    return withEdges(bare(like, shape), edges.length > 0 ? edges : undefined)
  }
  const surface = isFilling(first.surface) ? usualWall(scene.wave) : first.surface
  const cuts = holes.map((hole, i) => shaped(hole, { name: `Hole ${i + 1}`, shape: hole, surface, cut: true }))
  return withParts(shaped(outer, first), cuts)
}

/** Puts new bodies in the place of the first of some items, and removes the rest. */
function replaced(scene: Scene, items: Item[], bodies: Obstacle[]): Edited {
  const host = hostOf(items)
  const places = items.map(({ index, part }) => part ?? index)
  const start = places[0] - places.filter((place) => place < places[0]).length
  function spliced<Body extends ObstaclePart>(list: Body[], made: Body[]): Body[] {
    const others = list.filter((_, i) => !places.includes(i))
    const named: Body[] = []
    for (const body of made) {
      const isCopy = body.name && named.length > 0
      named.push(isCopy ? { ...body, name: freshName({ obstacles: [...others, ...named] }, body.name ?? '', 2) } : body)
    }
    return others.toSpliced(start, 0, ...named)
  }
  if (host === undefined) {
    const obstacles = spliced(scene.obstacles, bodies)
    return { scene: { ...scene, obstacles }, items: bodies.map((_, i) => ({ kind: 'obstacle', index: start + i })) }
  }
  if (bodies.some(({ parts }) => parts))
    throw inputError('that would leave a hole in a part; lay a part of the material around it over the hole instead')
  const obstacle = scene.obstacles[host]
  const parts = spliced(
    obstacle.parts ?? [],
    bodies.map((body) => asPartOf(obstacle, body)),
  )
  return {
    scene: withObstacles(scene, [host], () => withParts(obstacle, parts)),
    items: bodies.map((_, i) => partItem(host, start + i)),
  }
}

/** `lasting` is how many of the operands, from the first, hand on their edges and parts. */
function combined(scene: Scene, items: Item[], lasting: number, operate: (shapes: ObstaclePart[]) => Figure[]): Edited {
  const operands = items.flatMap((item) => bodyOf(scene, item) ?? [])
  const [first] = operands
  const kept = operands.slice(0, lasting)
  const figures = operate(operands.map((body) => asPartOf(first, body)))
  if (figures.length === 0) throw inputError('nothing would be left')
  const bodies = figures.map((figure) => bodyOfFigure(scene, figure, first, kept))
  const parts = kept.flatMap(partsInScene)
  const owners = parts.map((part) =>
    Math.max(
      0,
      bodies.findIndex((body) => shapesMeet(body, part)),
    ),
  )
  const whole = bodies.map((body, i) =>
    withParts(body, [
      ...(body.parts ?? []),
      ...parts.filter((_, part) => owners[part] === i).map((part) => asPartOf(body, part)),
    ]),
  )
  return replaced(scene, items, whole)
}

/** Into one outline with the first one's surface. A hole that they enclose becomes a cut. */
export function united(scene: Scene, items: Item[]): Edited {
  return combined(scene, items, items.length, (shapes) => {
    const figures = unite(shapes)
    if (figures.length === shapes.length) throw inputError('they neither overlap nor share a wall')
    return figures
  })
}

/** The first less the others, which are used up. */
export function subtracted(scene: Scene, items: Item[]): Edited {
  return combined(scene, items, 1, ([from, ...cutters]) => {
    if (!cutters.some((cutter) => shapesMeet(from, cutter))) throw inputError('none of the others overlaps the first')
    return subtract(from, cutters)
  })
}

/** The outline offset outward is laid under the body, and is what is then selected. */
export function withCoating(scene: Scene, { index, part }: Item, thickness: number, surface: Surface): Edited {
  const host = scene.obstacles[index]
  if (part !== undefined) {
    const core = (host.parts ?? [])[part]
    const coating = { ...bare(core, offsetShape(core.shape, thickness)), name: freshPartName(host, 'Coating'), surface }
    delete coating.cut
    return withPartsAdded(scene, index, [coating], part)
  }
  const core = asPartOf(host, { ...host, name: freshPartName(host, host.parts ? 'Layer' : 'Core') })
  const coated = { ...bare(host, offsetShape(host.shape, thickness)), surface }
  return {
    scene: withObstacles(scene, [index], () => withParts(coated, [core, ...(host.parts ?? [])])),
    items: [{ kind: 'obstacle', index }],
  }
}

/** The outline offset inward is laid over the body, and leaves a shell of it. */
export function withHollow(scene: Scene, { index, part }: Item, thickness: number, surface: Surface): Edited {
  const host = scene.obstacles[index]
  const shell = part === undefined ? { shape: host.shape, surface } : (host.parts ?? [])[part]
  const inside = { ...bare(shell, offsetShape(shell.shape, -thickness)), name: freshPartName(host, 'Inside'), surface }
  delete inside.cut
  return withPartsAdded(scene, index, [inside], (part ?? -1) + 1)
}
