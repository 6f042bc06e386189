import type { ObstaclePart, Pair, Shape, Surface } from '@shared/document/schema'
import { withNamesReplaced } from '@shared/expression/tokens'
import { compose, scaling, rotation as turning } from '@shared/geometry/affine'
import { arcSegment, mapSegment } from '@shared/geometry/segment'
import { fromPair, radians, rotate, vec } from '@shared/geometry/vec'
import { tidy } from '@shared/io/import/candidate'
import { edgesAfterEdit, withEdges } from './edge-numbers'
import { segmentsOf, shapeOfSegments } from './segments'
import { stretchedShape } from './stretch'

/** Such as (0.5*x), which an earlier stretch wrote. */
const SCALED_COORDINATE = /\((-?\d+\.?\d*(?:e[+-]?\d+)?)\*([xy])\)/g

/** A graded material keeps its values at the points of its shape. The formula does not grow with every edit. */
function stretchedFormula(formula: string, x: number, y: number): string {
  const inverse = (name: string): number => 1 / (name === 'x' ? x : y)
  const merged = formula.replace(
    SCALED_COORDINATE,
    (_, factor: string, name: string) => `(${tidy(Number(factor) * inverse(name))}*${name}_done)`,
  )
  return withNamesReplaced(merged, (name) => {
    if (name === 'x_done' || name === 'y_done') return name[0]
    return (name === 'x' || name === 'y') && inverse(name) !== 1 ? `(${tidy(inverse(name))}*${name})` : name
  })
}

export function isGraded(surface: Surface): boolean {
  return surface.type === 'penetrable' && [surface.densityRatio, surface.speedRatio].some((v) => typeof v === 'string')
}

function withFormulas<Kind extends Surface>(surface: Kind, change: (formula: string) => string): Kind {
  if (surface.type !== 'penetrable' || !isGraded(surface)) return surface
  const changed = (ratio: number | string): number | string => (typeof ratio === 'string' ? change(ratio) : ratio)
  return { ...surface, densityRatio: changed(surface.densityRatio), speedRatio: changed(surface.speedRatio) }
}

function withAlong<Kind extends Surface>(surface: Kind, change: (along: number) => number): Kind {
  if (surface.type !== 'vibrating' || surface.along === undefined) return surface
  const along = tidy(change(surface.along)) + 0
  return along === surface.along ? surface : { ...surface, along }
}

function stretchedSurface<Kind extends Surface>(surface: Kind, x: number, y: number): Kind {
  return withAlong(
    withFormulas(surface, (formula) => stretchedFormula(formula, x, y)),
    (along) => (x < 0 ? 180 : 0) + Math.sign(x * y) * along,
  )
}

function withSurfaces<Body extends ObstaclePart>(body: Body, change: <Kind extends Surface>(one: Kind) => Kind): Body {
  const edges = body.edges?.map((edge) => ({ ...edge, surface: change(edge.surface) }))
  return withEdges({ ...body, surface: change(body.surface) }, edges)
}

/** Gives a body its shape as stretched along its own axes, and stretches its surfaces and edges to suit. */
export function withStretchedShape<Body extends ObstaclePart>(body: Body, shape: Shape, x: number, y: number): Body {
  const edges = body.edges && edgesAfterEdit(body.edges, body.shape, shape, (point) => vec(point.x / x, point.y / y))
  return withSurfaces(withEdges({ ...body, shape }, edges), (surface) => stretchedSurface(surface, x, y))
}

function turnedShape(shape: Shape, angle: number): Shape {
  const cos = tidy(Math.cos(angle))
  const sin = tidy(Math.sin(angle))
  switch (shape.type) {
    case 'circle':
      return shape
    case 'ellipse':
      return shapeOfSegments([arcSegment(compose(turning(angle), scaling(...shape.semiAxes)), 0, 2 * Math.PI)])
    case 'curve':
      return {
        type: 'curve',
        x: `${cos}*(${shape.x}) - (${sin})*(${shape.y})`,
        y: `${sin}*(${shape.x}) + (${cos})*(${shape.y})`,
      }
    case 'path':
      return shapeOfSegments(segmentsOf(shape).map((segment) => mapSegment(turning(angle), segment)))
    default: {
      const points = shape.points.map(fromPair).map((point) => rotate(point, angle))
      return { ...shape, points: points.map(({ x, y }): Pair => [tidy(x), tidy(y)]) }
    }
  }
}

/** The same part with its rotation taken into its shape. */
function unrotated({ rotation = 0, ...part }: ObstaclePart): ObstaclePart {
  const angle = radians(rotation)
  const shape = turnedShape(part.shape, angle)
  const edges = part.edges && edgesAfterEdit(part.edges, part.shape, shape, (point) => rotate(point, -angle))
  const cos = tidy(Math.cos(angle))
  const sin = tidy(Math.sin(angle))
  const turned = (name: string): string =>
    name === 'x' ? `(${cos}*x + (${sin})*y)` : name === 'y' ? `(${cos}*y - (${sin})*x)` : name
  return withSurfaces(withEdges({ ...part, shape }, edges), (surface) =>
    withAlong(
      withFormulas(surface, (formula) => withNamesReplaced(formula, turned)),
      (along) => along + rotation,
    ),
  )
}

/** Stretched along the axes of the frame that it is placed in; a negative factor mirrors it. */
export function stretchedPart(part: ObstaclePart, x: number, y: number): ObstaclePart {
  const { position, rotation = 0 } = part
  const isEven = Math.abs(x) === Math.abs(y)
  if (!isEven && rotation % 90 !== 0) return stretchedPart(unrotated(part), x, y)
  const isSideways = !isEven && rotation % 180 !== 0
  const along = Math.sign(x) * Math.abs(isSideways ? y : x)
  const across = Math.sign(y) * Math.abs(isSideways ? x : y)
  const stretched = stretchedShape(part.shape, along, across)
  const isSame = JSON.stringify(stretched) === JSON.stringify(part.shape)
  return {
    ...withStretchedShape(part, isSame ? part.shape : stretched, along, across),
    ...(position && { position: [tidy(position[0] * x) + 0, tidy(position[1] * y) + 0] }),
    ...(rotation !== 0 && { rotation: Math.sign(x * y) * rotation }),
  }
}
