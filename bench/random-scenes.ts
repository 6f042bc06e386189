import { segmentGap } from '@shared/geometry/polygon'
import { fromPair, type Vec } from '@shared/geometry/vec'
import { layoutIssues } from '@shared/model/layout'
import type { Obstacle, Pair, Scene, Shape, Source, Surface } from '@shared/document/schema'

/** A number between two bounds. */
export type Draw = (least: number, most: number) => number

/** Lehmer's generator, so that a seed always gives the same scene. */
export function seeded(seed: number): Draw {
  let state = ((Math.imul(seed + 1, 0x9e3779b1) >>> 1) % 2147483646) + 1
  return (least, most) => least + ((most - least) * (state = (state * 48271) % 2147483647)) / 2147483647
}

export const whole = (draw: Draw, least: number, most: number): number => Math.floor(draw(least, most + 1))
export const pick = <T>(draw: Draw, choices: T[]): T => choices[whole(draw, 0, choices.length - 1)]

function starPoints(draw: Draw, count: number, innermost: number): Pair[] {
  const squash = draw(0.25, 1)
  return Array.from({ length: count }, (_, i): Pair => {
    const radius = draw(innermost, 1)
    const angle = (2 * Math.PI * (i + draw(0, 0.85))) / count
    return [radius * Math.cos(angle), squash * radius * Math.sin(angle)]
  })
}

/** Scattered points in a random order, with crossings undone: such polygons have spikes, necks and deep bays. */
function untangledPoints(draw: Draw, count: number): Pair[] {
  const points = Array.from({ length: count }, (): Pair => [draw(-0.8, 0.8), draw(-0.8, 0.8)])
  const at = (i: number): Vec => fromPair(points[i % count])
  for (let isTangled = true; isTangled;) {
    isTangled = false
    for (let i = 0; i < count; i++) {
      for (let j = i + 2; j < count - (i === 0 ? 1 : 0); j++) {
        if (segmentGap(at(i), at(i + 1), at(j), at(j + 1)).gap > 0) continue
        points.splice(i + 1, j - i, ...points.slice(i + 1, j + 1).reverse())
        isTangled = true
      }
    }
  }
  return points
}

/** A flat base with columns of random widths and heights: webs, steps and slots. */
function skylinePoints(draw: Draw): Pair[] {
  const edges = [-0.9, ...Array.from({ length: whole(draw, 2, 6) }, () => draw(-0.9, 0.9)).sort((a, b) => a - b), 0.9]
  const tops = edges.slice(1).flatMap((right, i): Pair[] => {
    const height = draw(-0.45, 0.6)
    return [
      [edges[i], height],
      [right, height],
    ]
  })
  return [[-0.9, -0.5], ...tops, [0.9, -0.5]]
}

function pathThrough(draw: Draw, points: Pair[]): string {
  const steps = points.map(([x, y], i) => {
    const [toX, toY] = points[(i + 1) % points.length]
    const length = Math.hypot(toX - x, toY - y)
    const near = (a: number, b: number): string => `${a + draw(-0.4, 0.4) * length} ${b + draw(-0.4, 0.4) * length}`
    const radius = draw(0.5, 1.5) * length
    return `${pick(draw, ['L', `A ${radius} ${radius} 0 0 ${whole(draw, 0, 1)}`, `C ${near(x, y)} ${near(toX, toY)}`])} ${toX} ${toY}`
  })
  return `M ${points[0].join(' ')} ${steps.join(' ')} Z`
}

export const FAMILIES: Record<string, (draw: Draw) => Shape> = {
  'star polygon': (draw) => ({ type: 'polygon', points: starPoints(draw, whole(draw, 3, 16), 0.2) }),
  'untangled polygon': (draw) => ({ type: 'polygon', points: untangledPoints(draw, whole(draw, 5, 14)) }),
  skyline: (draw) => ({ type: 'polygon', points: skylinePoints(draw) }),
  blob: (draw) => ({ type: 'spline', points: starPoints(draw, whole(draw, 4, 14), 0.25) }),
  'blob with corners': (draw) => ({
    type: 'spline',
    points: untangledPoints(draw, whole(draw, 5, 9)),
    corners: [0, whole(draw, 1, 4)],
  }),
  'lines, arcs and Béziers': (draw) => ({
    type: 'path',
    d: pathThrough(draw, starPoints(draw, whole(draw, 3, 7), 0.4)),
  }),
}

export function surfaceOf(draw: Draw): Surface {
  const lined: Surface = { type: 'impedance', resistance: draw(0.2, 4), reactance: draw(-2, 2) }
  return pick<Surface>(draw, [
    { type: 'hard' },
    { type: 'hard' },
    { type: 'soft' },
    lined,
    { type: 'robin', hardness: draw(0.1, 0.9) },
  ])
}

/**
 * A valid scene around one random outline, from 0.3 to 5 wavelengths across. One in four has a point source close by,
 * and one in four a close neighbour.
 */
export function randomScene(seed: number): Scene {
  const draw = seeded(seed)
  const [name, shapeOf] = Object.entries(FAMILIES)[seed % Object.keys(FAMILIES).length]
  const wave = { wavenumber: 16 ** draw(0, 1) }
  const hasPointSource = draw(0, 1) < 0.25
  const hasNeighbour = draw(0, 1) < 0.25
  for (;;) {
    const nearby = (): Pair => [draw(-1.2, 1.2), draw(-1.2, 1.2)]
    const source: Source = hasPointSource
      ? { type: 'point', position: nearby() }
      : { type: 'plane', direction: draw(0, 360) }
    const obstacles: Obstacle[] = [{ shape: shapeOf(draw), surface: surfaceOf(draw), rotation: draw(0, 360) }]
    if (hasNeighbour) obstacles.push({ shape: shapeOf(draw), surface: surfaceOf(draw), position: nearby() })
    const scene: Scene = { format: 1, name, wave, source, obstacles }
    if (layoutIssues(scene).length === 0) return scene
  }
}
