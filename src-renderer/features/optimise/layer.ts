import type { WallSensitivity } from '@shared/analyses/optimise/optimise'
import { tracedWalls } from '@shared/figures/optimisation'
import { add, distance, fromPair, rotate, scale, subtract, vec, type Vec } from '@shared/geometry/vec'
import type { Layer } from '@renderer/canvas/layers/layer'
import { paintSketch, stroke, tracePolygon, type Painter } from '@renderer/canvas/painting'
import { toScreen } from '@renderer/canvas/viewport'
import { gainColours } from './gain-colours'
import { useOptimiseStore } from './optimise-store'

/** In pixels. */
const BAND_WIDTH = 7
const LONGEST_ARROW = 24
const SHORTEST_ARROW = 7
const ARROW_SPACING = 14
const ARROW_HEAD = 4.5

/** Over the obstacles: the design that the search has reached, or the walls coloured by where pushing them helps. */
export const designLayer: Layer = {
  id: 'design',
  isEmpty: () => !useOptimiseStore().proposal && !useOptimiseStore().gains,
  paint(painter) {
    const { proposal, gains } = useOptimiseStore()
    if (proposal) for (const wall of tracedWalls(proposal, painter.view.scale)) paintSketch(painter, wall)
    if (gains) paintGains(painter, gains.walls, gains.limit)
  },
}

function paintGains(painter: Painter, walls: WallSensitivity[], limit: number): void {
  const { context, view } = painter
  context.lineCap = 'round'
  context.lineJoin = 'round'
  for (const { points } of walls) {
    tracePolygon(painter, points.map(fromPair), false)
    stroke(painter, 'border-strong', BAND_WIDTH + 2)
  }
  context.lineWidth = BAND_WIDTH
  for (const { points, rates } of walls) {
    for (let i = 1; i < points.length; i++) {
      tracePolygon(painter, points.slice(i - 1, i + 1).map(fromPair), false)
      context.strokeStyle = gainColours(0.5 + (rates[i - 1] + rates[i]) / (4 * limit))
      context.stroke()
    }
  }

  // The arrows say the same without colour.
  const placed: Vec[] = []
  context.beginPath()
  for (const { points, normals, rates } of walls) {
    points.forEach((point, i) => {
      const pixel = toScreen(view, fromPair(point))
      const length = LONGEST_ARROW * Math.min(1, Math.abs(rates[i]) / limit)
      if (length < SHORTEST_ARROW || placed.some((other) => distance(other, pixel) < ARROW_SPACING)) return
      placed.push(pixel)
      const along = scale(vec(normals[i][0], -normals[i][1]), Math.sign(rates[i]))
      const foot = add(pixel, scale(along, BAND_WIDTH / 2))
      const tip = add(foot, scale(along, length))
      for (const end of [foot, ...[-0.5, 0.5].map((turn) => subtract(tip, scale(rotate(along, turn), ARROW_HEAD)))]) {
        context.moveTo(tip.x, tip.y)
        context.lineTo(end.x, end.y)
      }
    })
  }
  stroke(painter, 'canvas-halo', 3)
  stroke(painter, 'text', 1.25)
}
