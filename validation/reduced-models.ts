import { inOrderOf } from '@shared/analyses/sweep/adaptive'
import { sweepFrom } from '@shared/analyses/sweep/settings'
import { solvedOrNull, type SolvedPoint, type SweepPoint } from '@shared/analyses/sweep/sweep'
import type { Obstacle, Scene } from '@shared/document/schema'
import { distance, fromPair } from '@shared/geometry/vec'
import { farFieldDifference } from '@shared/results/result'
import { isGuided } from '@shared/results/subject'
import { Solver } from '@workers/api'
import { accepted, inTurn } from './measure'
import { errorText, table } from './page'

type Draw = (least: number, most: number) => number

const ANGLES = 72
const CHECKED = 3
const SCENES = 16

function slottedTube(draw: Draw): Obstacle[] {
  const inner = draw(0.7, 0.9)
  const half = draw(0.04, 0.15)
  const [a, b] = [1, inner].map((radius) => -Math.sqrt(radius ** 2 - half ** 2))
  const d = `M ${a} ${-half} A 1 1 0 1 1 ${a} ${half} L ${b} ${half} A ${inner} ${inner} 0 1 0 ${b} ${-half} Z`
  return [{ shape: { type: 'path', d }, surface: { type: 'hard' } }]
}

const slow = (draw: Draw): Obstacle['surface'] => ({
  type: 'penetrable',
  densityRatio: draw(0.5, 2),
  speedRatio: draw(0.35, 0.5),
})

const solid = (draw: Draw): Obstacle['surface'] => ({
  type: 'elastic',
  densityRatio: draw(1.2, 3),
  speedRatio: 1.8,
  shearSpeedRatio: draw(0.6, 0.9),
})

const circle = (radius: number): Obstacle['shape'] => ({ type: 'circle', radius })

/** Each gives what it changes of a scene in free space, under a plane wave from any side. */
const FAMILIES: Record<string, (draw: Draw) => Partial<Scene>> = {
  'Slotted tube': (draw) => ({ obstacles: slottedTube(draw) }),
  'Slow ellipse': (draw) => ({
    obstacles: [{ shape: { type: 'ellipse', semiAxes: [1, draw(0.8, 0.95)] }, surface: slow(draw) }],
  }),
  'Solid rod': (draw) => ({ obstacles: [{ shape: circle(1), surface: solid(draw) }] }),
  'Two slow rods': (draw) => ({
    obstacles: [-1, 1].map((side) => ({ shape: circle(draw(0.7, 0.9)), position: [side, 0], surface: slow(draw) })),
  }),
  'Slotted tube over grass': (draw) => ({
    obstacles: slottedTube(draw).map((tube) => ({ ...tube, position: [0, draw(1.2, 2)] })),
    surroundings: { type: 'ground', surface: { type: 'lining', flowResistivity: 2e5 } },
    source: { type: 'point', position: [draw(-6, -3), draw(0.2, 2)] },
  }),
  'Solid sphere': (draw) => ({
    geometry: 'axisymmetric',
    obstacles: [{ shape: circle(1), surface: solid(draw) }],
    source: { type: 'plane', direction: 0 },
  }),
  'Slow rod in a duct': (draw) => ({
    obstacles: [{ shape: circle(draw(0.6, 0.9)), position: [0, draw(1.1, 1.4)], surface: slow(draw) }],
    surroundings: { type: 'duct', width: 3 },
    source: { type: 'plane', direction: 0 },
  }),
  'Row of slotted tubes': (draw) => ({
    obstacles: slottedTube(draw),
    surroundings: { type: 'periodic', period: draw(2.3, 3) },
    source: { type: 'plane', direction: 270 },
  }),
}

/** The points that lie furthest off the chord of their neighbours. */
function roughest(points: SolvedPoint[]): SolvedPoint[] {
  const levelOf = ({ crossSection, transfer }: SolvedPoint): number =>
    Math.log(transfer?.reflectance ?? crossSection.scattering)
  const bends = points.slice(1, -1).map((point, i) => {
    const [before, , after] = points.slice(i)
    const slopes = [before, after].map(
      (other) => (levelOf(other) - levelOf(point)) / (other.wavenumber - point.wavenumber),
    )
    return { point, bend: Math.abs(slopes[1] - slopes[0]) / (after.wavenumber - before.wavenumber) }
  })
  return bends
    .sort((a, b) => b.bend - a.bend)
    .slice(0, CHECKED)
    .map(({ point }) => point)
}

async function surveyed(seed: number): Promise<string[]> {
  // Park and Miller's generator.
  let state = 7919 * (seed + 1)
  const draw: Draw = (least, most) => least + ((most - least) * (state = (48271 * state) % 2147483647)) / 2147483647
  const [name, sceneOf] = Object.entries(FAMILIES)[seed % Object.keys(FAMILIES).length]
  const scene: Scene = {
    format: 1,
    wave: { wavenumber: 1, soundSpeed: 343 },
    source: { type: 'plane', direction: draw(0, 360) },
    obstacles: [],
    ...sceneOf(draw),
  }
  const from = Number(draw(2, 3.5).toFixed(1))
  const sweep = sweepFrom({ wavenumber: `${from}:${from + 1}`, ...(!isGuided(scene) && { angles: ANGLES }) })
  const all: SweepPoint[] = []
  accepted(await new Solver().sweep(scene, sweep, (batch) => all.push(...batch)))
  const points = inOrderOf(sweep, all).points.flatMap((point) => solvedOrNull(point) ?? [])
  const checks = await inTurn(roughest(points), async ({ wavenumber, farField, transfer, errorEstimate }) => {
    const tight = { ...scene, wave: { wavenumber, soundSpeed: 343 }, solver: { tolerance: 1e-7 } }
    const { result } = accepted(await new Solver().solve(tight, { angles: ANGLES }))
    const error =
      transfer && result.transfer
        ? distance(fromPair(transfer.reflection), fromPair(result.transfer.reflection))
        : farField
          ? farFieldDifference(farField, result.farField)
          : NaN
    return { error, ratio: error / (errorEstimate ?? NaN) }
  })
  return [
    name,
    String(all.length),
    String(points.filter(({ reduced }) => reduced).length),
    errorText(Math.max(...checks.map(({ error }) => error))),
    Math.max(...checks.map(({ ratio }) => ratio)).toFixed(2),
  ]
}

export async function reducedSurvey(): Promise<string> {
  return table(
    ['Scene', 'Points', 'From models', 'Worst error', 'Worst error over its estimate'],
    await inTurn([...Array(SCENES).keys()], surveyed),
  )
}
