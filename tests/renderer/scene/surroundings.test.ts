import { summedMap } from '@shared/analyses/bands/band-map'
import { produce } from 'immer'
import { expect, test } from 'vitest'
import { surroundingsPicture, wallLinesOf } from '@shared/figures/bodies/surroundings'
import { overBareField } from '@shared/figures/field/colouring'
import { GALLERY, initialParameters } from '@shared/geometry/gallery'
import { sideOf } from '@shared/geometry/chord'
import { outlineOf } from '@shared/geometry/shapes'
import { vec } from '@shared/geometry/vec'
import { revolvedStl } from '@shared/io/export/stl'
import { TRANSMISSION_LOSS } from '@shared/results/readouts'
import { seating, snapped, targetsOf } from '@renderer/features/drawing/snap'
import { emptyScene } from '@renderer/scene/defaults'
import { withHorn } from '@renderer/scene/horns'
import { issuesOf } from '@renderer/scene/issues'
import { setGeometry } from '@renderer/scene/revolved'
import { setSurroundings } from '@renderer/scene/surroundings'
import { circle, HARD, polygon } from '../../support/scenes'

const TYPES = ['free', 'ground', 'duct', 'periodic']
const rod = { ...emptyScene(), obstacles: [{ shape: circle(0.1), surface: HARD }] }
const switched = (scene, type) => produce(scene, (draft) => setSurroundings(draft, scene, type))

test.each([
  { type: 'plane', direction: 20 },
  { type: 'point', position: [-1, -0.5] },
  { type: 'points', points: [{ position: [1, -1], phase: 90 }, { position: [1, 2] }] },
  { type: 'enclosed', positions: [[0, 0]] },
])('a scene with a $type source stays valid from any surroundings to any other', (source) => {
  for (const first of TYPES) {
    const scene = switched(
      { ...rod, source, solver: { method: source.type === 'enclosed' ? 'auto' : 'multipole' } },
      first,
    )
    for (const second of TYPES) expect(issuesOf(switched(scene, second)), `${first} to ${second}`).toEqual([])
  }
})

test.each(TYPES)('a scene stays valid when it is revolved in surroundings of type %s', (type) => {
  expect(issuesOf(produce(switched(rod, type), (draft) => setGeometry(draft, 'axisymmetric')))).toEqual([])
})

test('a point snaps to the ground, and a body seats on it', () => {
  const view = { centre: vec(0, 0), scale: 100, width: 800, height: 600 }
  const targets = targetsOf(switched(rod, 'ground'))
  expect(snapped(view, vec(2.13, 0.06), targets)).toMatchObject({ point: { y: 0 }, on: 'Wall' })
  expect(seating(view, { left: 0, right: 1, bottom: 2, top: 3 }, vec(0.5, -1.95), targets)).toEqual(vec(0.5, -2))
})

test('a cut opens the ground, has no wall across its mouth, and repeats with its row', () => {
  const groove = { shape: polygon(0.2, 0, 0.2, -0.3, 0.6, -0.3, 0.6, 0), surface: HARD, cut: true }
  const scene = { ...rod, surroundings: { type: 'periodic', period: 1, ground: HARD }, obstacles: [groove] }
  const { walls, cellEdges } = surroundingsPicture(scene, { left: 0, right: 2, bottom: -1, top: 1 }, 100)
  expect(walls.flat().map(({ x }) => x)).toEqual([0, 0.2, 0.6, 1.2, 1.6, 2].map((x) => expect.closeTo(x, 6)))
  expect(cellEdges.map(([{ x }]) => x)).toEqual([0, 1])
  const lengths = wallLinesOf(scene, groove, 100).flatMap(({ points }) =>
    points.slice(1).map((point, i) => Math.hypot(point.x - points[i].x, point.y - points[i].y)),
  )
  expect(lengths.reduce((sum, length) => sum + length)).toBeCloseTo(1, 6)
})

const HORNS = Object.keys(GALLERY).filter((name) => GALLERY[name].horn)

test.each(HORNS)('%s comes ready to solve, round or flat', (name) => {
  const preset = { name, parameters: initialParameters(GALLERY[name], 0.0254) }
  expect(issuesOf(withHorn(emptyScene(), preset))).toEqual([])
  expect(issuesOf(withHorn(switched(emptyScene(), 'ground'), preset))).toEqual([])
})

test('the horns’ walls follow their formulas', () => {
  function expectOnWall(name, parameters, mouth, radiusAt) {
    const { chords } = outlineOf(GALLERY[name].shape({ size: 2, length: 4, ...parameters }))
    for (let z = 0.05; z < 8; z += 0.1)
      expect(sideOf(chords, vec(z - 8, radiusAt(z)), 1e-3 * mouth), `${name} ${z}`).toBe('wall')
  }
  expectOnWall('exponential-horn', { mouth: 6 }, 6, (z) => Math.exp((z * Math.log(6)) / 8))
  const flare = (z) => ((0.7 * 8) / 0.996) * (1 - (1 - ((0.996 * z) / 8) ** 4) ** 0.25)
  expectOnWall('os-se', { coverage: 45, throat: 0, k: 1, s: 0.7, n: 4 }, 11, (z) => Math.hypot(1, z) + flare(z))
})

test.each([
  ['cone', { shape: polygon(0, 0.01, 0.03, 0, 0, -0.01) }, 1000 * Math.PI],
  ['ring', { shape: polygon(0, 0, 0.002, 0, 0.002, 0.002, 0, 0.002), position: [0.1, 0.01] }, 88 * Math.PI],
])('the STL of a %s is closed, faces outward and holds its volume in mm³', (_, body, volume) => {
  const view = new DataView(
    revolvedStl({ ...rod, geometry: 'axisymmetric', obstacles: [{ ...body, surface: HARD }] }).buffer,
  )
  const unpaired = new Set()
  let sum = 0
  for (let facet = 0; facet < view.getUint32(80, true); facet++) {
    const [a, b, c] = [1, 2, 3].map((corner) =>
      [0, 1, 2].map((i) => view.getFloat32(84 + 50 * facet + 12 * corner + 4 * i, true)),
    )
    sum +=
      (a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0])) / 6
    for (const [from, to] of [
      [a, b],
      [b, c],
      [c, a],
    ])
      if (!unpaired.delete(`${to} ${from}`)) unpaired.add(`${from} ${to}`)
  }
  expect(unpaired.size).toBe(0)
  expect(sum / volume).toBeCloseTo(1, 2)
})

test('the map of insertion loss divides by the bare field, and is blank where there is none', () => {
  const map = {
    scattered: Float32Array.of(0, -1.8, 1, 0),
    incident: Float32Array.of(0, 2, 0, 0),
    fluid: Uint8Array.of(1, 1),
  }
  const { scattered, fluid } = overBareField(map)
  expect([scattered[0], scattered[1], ...fluid]).toEqual([expect.closeTo(0.1, 6), expect.closeTo(0, 6), 1, 0])
})

test('the map of a band divides summed energies, so a null of one tone does not show', () => {
  const tone = (total) => ({
    scattered: Float32Array.of(0, total - 1),
    incident: Float32Array.of(0, 1),
    fluid: Uint8Array.of(1),
  })
  expect(overBareField(summedMap([tone(0), tone(-0.2)])).scattered[0]).toBeCloseTo(Math.sqrt(0.02), 6)
})

test('a transmission loss that is lost in the error is only bounded', () => {
  const text = (transmissionLoss) => TRANSMISSION_LOSS.text({ transfer: { transmissionLoss }, errorEstimate: 1e-4 })
  expect([text(20), text(100)]).toEqual(['20.00', '> 79'])
})
