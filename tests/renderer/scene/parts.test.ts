import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, describe, expect, test } from 'vitest'
import { sceneAt } from '@shared/analyses/sweep/parameters'
import { ownersOf } from '@shared/analyses/sweep/scene-numbers'
import { compileField } from '@shared/expression/formula'
import { pieceLines, sectionOf } from '@shared/figures/bodies/section'
import { signedArea } from '@shared/geometry/polygon'
import { placementOf, toShape } from '@shared/geometry/shapes'
import { filleted } from '@shared/geometry/sketch/fillet'
import { plainEdits } from '@shared/geometry/sketch/mirrored-edits'
import { distance, vec } from '@shared/geometry/vec'
import { partAt } from '@shared/model/painting/part-at'
import { problemOf } from '@shared/model/problem'
import { arranged, growing, mirroring, shifting, stretchedObstacle, turning } from '@renderer/scene/arrange'
import { subtracted, united, withCoating, withHollow } from '@renderer/scene/combine'
import { copiesOf, groupOf, withGroup } from '@renderer/scene/copies'
import { withEdgeSurface, withMirrorPiece } from '@renderer/scene/edge-edits'
import { issuesOf } from '@renderer/scene/issues'
import { partItem, partsInScene } from '@renderer/scene/items'
import { withObstaclesAsParts, withPartDetached } from '@renderer/scene/part-edits'
import { withShape } from '@renderer/scene/points'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { withKindOfWave, withMedium } from '@renderer/scene/wave-changes'

const HARD = { type: 'hard' }
const SOFT = { type: 'soft' }
const FLUID = { type: 'penetrable', densityRatio: 2, speedRatio: 0.5 }
const circle = (radius) => ({ type: 'circle', radius })
const box = (x, y) => ({
  type: 'polygon',
  points: [
    [-x, -y],
    [x, -y],
    [x, y],
    [-x, y],
  ],
})
const sceneOf = (...obstacles) => ({
  format: 1,
  wave: { frequency: 100, soundSpeed: 343 },
  source: { type: 'plane', direction: 0 },
  obstacles,
})
const whole = (index = 0) => ({ kind: 'obstacle', index })

const BODY = {
  name: 'Body',
  shape: box(2, 1),
  position: [5, 3],
  rotation: 30,
  surface: FLUID,
  edges: [{ pieces: [2], surface: SOFT }],
  parts: [
    { name: 'Fin', shape: box(1, 0.2), position: [1.8, 0.3], rotation: 20, surface: HARD },
    {
      name: 'Hole',
      shape: { type: 'ellipse', semiAxes: [0.6, 0.3] },
      position: [-1, 0],
      rotation: 50,
      surface: HARD,
      cut: true,
    },
    { name: 'Lens', shape: circle(0.4), position: [0.1, -0.4], surface: { ...FLUID, speedRatio: '1 + x + y/2' } },
  ],
}
const POINTS = Array.from({ length: 400 }, (_, i) => vec(2.013 + (i % 20) * 0.33, 0.507 + Math.floor(i / 20) * 0.27))

/** What the solver would find at each point. */
function fillings(scene, points = POINTS) {
  const problem = problemOf(scene)
  return points.map((point) => partAt(problem, point)).map((part) => part.matter?.type ?? part)
}

const endsOf = (body) =>
  body.edges.flatMap(({ pieces }) => pieceLines(body, pieces, 1000)).flatMap((line) => [line[0], line.at(-1)])
const nearest = (points, target) => Math.min(...points.map((point) => distance(point, target)))

describe('parts, edges and gradings follow their body', () => {
  const scene = sceneOf(BODY)
  const pivot = vec(1, -2)
  const [origin, unit] = [vec(5, 3), vec(Math.cos(Math.PI / 6), 0.5)]
  const stretching = {
    obstacle: (body) => stretchedObstacle(body, 1.5, 1, vec(0, 0)),
    point({ x, y }) {
      const along = 0.5 * ((x - origin.x) * unit.x + (y - origin.y) * unit.y)
      return vec(x + along * unit.x, y + along * unit.y)
    },
  }

  test.each([
    ['moved', shifting(vec(3, -7))],
    ['turned', turning(pivot, 77)],
    ['scaled', growing(pivot, 2.5)],
    ['mirrored in x', mirroring(pivot, 'x')],
    ['mirrored in y', mirroring(pivot, 'y')],
    ['stretched', stretching],
  ])('when it is %s', (_, motion) => {
    const after = arranged(scene, [whole(), partItem(0, 1)], motion)
    const [body] = after.obstacles
    expect(new Set(fillings(scene)).size).toBe(2)
    expect(fillings(after, POINTS.map(motion.point))).toEqual(fillings(scene))
    for (const end of endsOf(BODY)) expect(nearest(endsOf(body), motion.point(end))).toBeLessThan(1e-9)
    const speedAt = (obstacle, point) => {
      const lens = partsInScene(obstacle)[2]
      const { x, y } = toShape(placementOf(lens), point)
      return compileField(lens.surface.speedRatio)(x, y)
    }
    expect(speedAt(body, motion.point(vec(5.4, 2.8)))).toBeCloseTo(speedAt(BODY, vec(5.4, 2.8)), 9)
  })

  test('when one is moved by itself, detached, or joined again', () => {
    const moved = arranged(scene, [partItem(0, 0)], shifting(vec(0, 1)))
    expect(partsInScene(moved.obstacles[0])[0].position[1]).toBeCloseTo(partsInScene(BODY)[0].position[1] + 1, 9)
    const apart = withPartDetached(scene, partItem(0, 0)).scene
    expect(issuesOf(apart)).toMatchObject([{ cause: 'overlap', other: 0 }])
    expect(withObstaclesAsParts(apart, 0, [1]).scene.obstacles[0].parts.at(-1)).toEqual(BODY.parts[0])
  })

  test('copies of a part stay in its body', () => {
    const { obstacles } = withGroup(scene, copiesOf(groupOf(scene, [partItem(0, 1)]), [shifting(vec(1, 0))])).scene
    expect(obstacles).toHaveLength(1)
    expect(obstacles[0].parts.at(-1)).toMatchObject({ name: 'Hole 2', cut: true, rotation: 50 })
  })
})

describe.each([box(2, 1), { type: 'path', d: 'M -2 -1 H 2 V 1 H -2 V -1 Z' }])(
  'the top of a $type keeps its surface',
  (shape) => {
    const scene = sceneOf({ shape, surface: HARD, edges: [{ pieces: [2], surface: SOFT }] })
    const edits = plainEdits(shape)
    test.each([
      ['a point is put before it', () => edits.insert(0, 0.5).shape, [3]],
      ['a point is put in it', () => edits.insert(2, 0.3).shape, [2, 3]],
      ['a point before it is deleted', () => edits.remove(1), [1]],
      ['its end is moved far', () => edits.move(2, vec(9, -0.5)), [2]],
    ])('when %s', (_, edit, pieces) => {
      expect(withShape(scene, whole(), edit()).obstacles[0].edges).toEqual([{ pieces, surface: SOFT }])
    })

    test('when another corner is rounded', () => {
      const [body] = withShape(scene, whole(), filleted(shape, 0.3, 1)).obstacles
      expect(endsOf(body)).toEqual([vec(2, 1), vec(-2, 1)])
    })
  },
)

test('an edge takes a surface from others, and on a body of revolution with its mirror image', () => {
  const body = { shape: box(2, 1), surface: HARD, edges: [{ pieces: [0, 1], surface: SOFT }] }
  expect(withEdgeSurface(body, [1], HARD).edges).toEqual([
    { pieces: [0], surface: SOFT },
    { pieces: [1], surface: HARD },
  ])
  expect(withEdgeSurface(body, [1, 0], null)).not.toHaveProperty('edges')
  const revolved = { ...sceneOf(body), geometry: 'axisymmetric' }
  expect([0, 1].map((piece) => withMirrorPiece(revolved, body, piece))).toEqual([[0, 2], [1]])
})

describe('shapes are combined', () => {
  const areas = (obstacle, isRevolved = false) =>
    sectionOf(obstacle, isRevolved, 1e5).faces.map(({ loops }) =>
      loops.reduce((sum, loop) => sum + signedArea(loop), 0),
    )
  const plate = {
    name: 'Plate',
    shape: box(2, 1),
    position: [5, 3],
    surface: HARD,
    edges: [{ pieces: [3], surface: SOFT }],
  }
  const disc = (x) => ({ shape: circle(0.5), position: [x, 3], surface: SOFT })

  test.each([
    ['united', united, 7, 8 + Math.PI / 8],
    ['notched', subtracted, 7, 8 - Math.PI / 8],
    ['pierced', subtracted, 5, 8 - Math.PI / 4],
  ])('%s', (_, combine, x, area) => {
    const { scene } = combine(sceneOf(plate, disc(x)), [whole(0), whole(1)])
    expect(issuesOf(scene)).toEqual([])
    expect(scene.obstacles.map((body) => areas(body))).toEqual([[expect.closeTo(area, 3)]])
    expect(endsOf(scene.obstacles[0]).map((end) => end.x)).toEqual([3, 3])
  })

  test('but not those that are apart', () => {
    expect(() => united(sceneOf(plate, disc(9)), [whole(0), whole(1)])).toThrow('neither overlap')
  })

  test('into a coating and a shell', () => {
    const coated = withCoating(sceneOf(disc(4)), whole(), 0.1, FLUID).scene
    const hollow = withHollow(coated, partItem(0, 0), 0.2, FLUID).scene
    const rings = [0.6 ** 2 - 0.5 ** 2, 0.5 ** 2 - 0.3 ** 2, 0.3 ** 2]
    expect(areas(hollow.obstacles[0])).toEqual(rings.map((ring) => expect.closeTo(Math.PI * ring, 3)))
  })

  test('and a ring is drawn with its mirror image', () => {
    expect(areas(disc(0), true)).toEqual([expect.closeTo(Math.PI / 2, 3)])
  })
})

describe('in the store', () => {
  beforeEach(() => setActivePinia(createPinia()))

  test('a shape drawn over the selected body is its part, in one step', () => {
    const scenes = useSceneStore()
    scenes.addObstacle(circle(1), [4, 4])
    scenes.addObstacle(circle(0.2), [4.5, 4])
    scenes.addObstacle(circle(0.2), [7, 4])
    expect(scenes.scene.obstacles.map(({ parts }) => parts?.map(({ position }) => position))).toEqual([
      [[0.5, 0]],
      undefined,
    ])
    scenes.undo()
    expect(useSelectionStore().single).toEqual(partItem(0, 0))
    scenes.removeSelected()
    expect(scenes.scene.obstacles[0]).not.toHaveProperty('parts')
  })

  test('a body that is coated keeps its formulas', () => {
    const scenes = useSceneStore()
    scenes.load({ ...sceneOf({ shape: circle('a'), surface: { ...FLUID, loss: 'a/10' } }), parameters: { a: 1 } })
    scenes.put('coat', withCoating(scenes.scene, whole(), 0.5, FLUID).scene)
    expect(scenes.document.obstacles).toMatchObject([
      { shape: circle(1.5), surface: FLUID, parts: [{ shape: circle('a'), surface: { loss: 'a/10' } }] },
    ])
    expect(scenes.changedFormulas).toEqual([])
  })

  test('further bodies and parts of a revolved scene go onto the axis, or are rings above it', () => {
    const scenes = useSceneStore()
    scenes.load({ ...sceneOf(), geometry: 'axisymmetric' })
    for (const [radius, ...place] of [
      [2, 0, 5],
      [0.5, 0, 0.1],
      [0.3, 0, -1.2],
      [1, 6, 0.2],
      [1, 9, -3],
    ])
      scenes.addObstacle(circle(radius), place)
    const [first, ...others] = scenes.scene.obstacles
    expect([first, ...partsInScene(first), ...others].map(({ position }) => position[1])).toEqual([0, 0, 1.2, 0, 3])
    expect(issuesOf(scenes.scene)).toEqual([])
  })
})

test('every number that a part, an edge or a dielectric offers can be swept', () => {
  const lined = { ...BODY, edges: [{ pieces: [2], surface: { type: 'vibrating' } }] }
  const rod = { shape: circle(1), surface: { type: 'dielectric', permittivity: 4 } }
  const scene = sceneOf(lined, rod)
  const parameters = ownersOf(scene).flatMap((owner) => owner.numbers().map(({ parameter }) => parameter))
  const at = (parameter) => sceneAt(scene, { axes: [{ parameter, values: [0.123] }] }, 0)
  for (const parameter of parameters.filter((path) => !path.endsWith('gap')))
    expect(JSON.stringify(at(parameter)), parameter).toContain('0.123')
  expect(parameters).toContain('obstacles[0].edges[0].surface.phase')
  expect(at('obstacles[1].surface.permittivity[1]').obstacles[1].surface.permittivity).toEqual([4, 0.123])
})

test('a gap is measured to a part that sticks out', () => {
  const knob = { shape: circle(0.5), position: [-1.2, 0], surface: HARD }
  const scene = sceneOf(
    { shape: circle(1), surface: HARD },
    { shape: circle(1), position: [9, 0], surface: HARD, parts: [knob] },
  )
  const { obstacles } = sceneAt(scene, { axes: [{ parameter: 'obstacles[1].gap', values: [0.1] }] }, 0)
  expect(obstacles[1].position[0]).toBeCloseTo(1 + 0.1 + 1.7, 6)
})

test('another kind of wave converts the surfaces, and says which', () => {
  const plain = { ...BODY, parts: BODY.parts.slice(0, 2) }
  const radar = withKindOfWave(sceneOf(plain), 'electromagnetic')
  expect(radar.scene.obstacles[0].surface).toEqual({ type: 'dielectric', permittivity: [4, 0] })
  expect(radar.changes).toContain('The surface of "Body" changed from soft to conductor.')
  const back = withKindOfWave(radar.scene, 'sound').scene
  expect(back.obstacles[0].surface).toMatchObject({ type: 'penetrable', speedRatio: 0.5 })
  for (const scene of [radar.scene, back, withKindOfWave(back, 'water').scene]) expect(issuesOf(scene)).toEqual([])
})

test('a named material stays itself in another fluid', () => {
  const sea = { frequency: 100, soundSpeed: 1500 }
  const oil = { type: 'penetrable', densityRatio: 912 / 1026.8, speedRatio: 1431 / 1500 }
  const scene = { ...sceneOf({ shape: circle(1), surface: oil }, { shape: circle(1), surface: FLUID }), wave: sea }
  const [first, second] = withMedium(scene, { ...sea, soundSpeed: 1482 }, []).obstacles
  expect(first.surface.densityRatio).toBeCloseTo(912 / 998, 8)
  expect(second.surface).toBe(FLUID)
})
