import { goalText, scoreUnit } from '@shared/analyses/optimise/goal'
import type { Goal } from '@shared/analyses/optimise/schema'
import { isRevolved } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { outlinePoints, polygonOf } from '@shared/geometry/traced-outlines'
import { vec, type Vec } from '@shared/geometry/vec'
import { placedPart } from '@shared/model/parts'
import { caption } from './captions'
import type { LineChart } from './chart'
import type { Figure } from './figure'
import { styledCurves } from './line-plot'
import { comparisonStroke, RESULT_STROKE } from './strokes'

/** Outlines are traced as if the figure were this many pixels across, and have this share of it as a margin. */
const PIXELS = 4000
const MARGIN = 0.08

/** Every obstacle's and part's outline as a polygon that looks exact at so many pixels to a metre. */
export function tracedWalls(scene: Scene, scale: number): Vec[][] {
  const walls = scene.obstacles.flatMap((obstacle) =>
    [obstacle, ...(obstacle.parts ?? []).map((part) => placedPart(obstacle, part))].map((shape) =>
      polygonOf(shape, scale),
    ),
  )
  const rings = isRevolved(scene) ? walls.filter((wall) => wall.every(({ y }) => y >= 0)) : []
  return [...walls, ...rings.map((wall) => wall.map(({ x, y }) => vec(x, -y)))]
}

export function designFigure(before: Scene, after: Scene): Figure {
  const points = [before, after].flatMap(outlinePoints)
  const size = diagonalOf(boundsOf(points))
  const layers = [
    { name: 'Before', paths: tracedWalls(before, PIXELS / size), stroke: comparisonStroke(0) },
    { name: 'After', paths: tracedWalls(after, PIXELS / size), stroke: RESULT_STROKE },
  ]
  return {
    id: 'design',
    label: 'Design',
    caption: caption('Outlines before and after the optimisation'),
    plot: { kind: 'plan', bounds: boundsOf(points, MARGIN * size), layers },
  }
}

export function historyFigure(goal: Goal, scene: Scene, history: number[]): Figure<LineChart> {
  const steps = Math.max(4, history.length - 1)
  return {
    id: 'history',
    label: 'History',
    caption: caption(`Search for the ${goalText(goal)}`, 'best score so far, on the search’s own grids'),
    plot: {
      kind: 'line',
      x: { title: 'Step', range: [0, steps], ...(steps < 10 && { step: 1 }) },
      y: { title: `Score (${scoreUnit(goal.quantity, scene)})` },
      series: styledCurves([{ name: 'Score', x: [...history.keys()], y: history }]),
    },
  }
}
