import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, expect, test } from 'vitest'
import { nextTick } from 'vue'
import { parseDocument } from '@shared/document/parse'
import { resolve } from '@shared/document/resolve'
import { serialiseScene } from '@shared/document/serialise'
import { shownVariants } from '@shared/document/variants'
import { fromPreset } from '@shared/geometry/gallery'
import { shifting } from '@renderer/scene/arrange'
import { adopted, excerptOf, putCopies } from '@renderer/scene/copied-formulas'
import { copiesOf, withGroup } from '@renderer/scene/copies'
import { useParameterStore } from '@renderer/scene/parameters-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useVariantStore } from '@renderer/scene/variants-store'
import { useNoticeStore } from '@renderer/ui/notices-store'

const surface = { type: 'hard' }
const foil = { name: 'naca', parameters: { size: 'r', camber: 0, crest: 0.4, thickness: 0.12 } }
const DOCUMENT = {
  format: 1,
  wave: { wavenumber: 1 },
  source: { type: 'plane', direction: 0 },
  obstacles: [
    { name: 'Rod', shape: { type: 'circle', radius: 'r' }, position: ['gap', 0], surface },
    { preset: foil, surface },
    {
      shape: {
        type: 'polygon',
        points: [
          [-9, 0],
          [-8, 0],
          [-8, 'gap'],
        ],
      },
      surface,
    },
  ],
  probes: [[0, 'gap']],
  parameters: { r: 1, gap: '4*r', unused: 7 },
}

let scenes, parameters
const written = (index) => scenes.document.obstacles[index]
const notice = () => nextTick().then(() => useNoticeStore().notice)

beforeEach(() => {
  setActivePinia(createPinia())
  scenes = useSceneStore()
  parameters = useParameterStore()
  scenes.load(structuredClone(DOCUMENT))
})

test('a drag is added to a position’s formula, and one that ends where it began leaves it alone', async () => {
  const drag = (...places) => {
    scenes.beginGesture('move')
    for (const place of places) scenes.editObstacle(0, 'move', (rod) => (rod.position = place))
    scenes.endGesture()
  }
  drag([5, 1], [4, 2])
  expect(written(0).position).toEqual(['gap', 2])
  expect(await notice()).toBeNull()
  drag([5, 1], [4.5, 0])
  expect(written(0).position).toEqual(['gap + 0.5', 0])
  expect((await notice()).detail).toContain('gap + 0.5')
  expect(scenes.scene).toEqual(resolve(scenes.document))
})

test('a formula that an edit replaces is named until the edit is undone', async () => {
  scenes.editObstacle(0, 'resize', (rod) => (rod.shape.radius = 2))
  expect(await notice()).toMatchObject({ tone: 'caution', detail: 'Undo brings back “r”.' })
  scenes.undo()
  expect(await notice()).toBeNull()
  expect(scenes.document).toEqual(DOCUMENT)
})

test('a gallery shape keeps its formula while the gallery makes it', async () => {
  const thicker = fromPreset({ ...foil, parameters: { ...foil.parameters, size: 1, thickness: 0.2 } })
  scenes.editObstacle(1, 'change shape', (obstacle) => Object.assign(obstacle, thicker))
  expect(written(1)).toEqual({ preset: { ...foil, parameters: { ...foil.parameters, thickness: 0.2 } }, surface })
  scenes.put('convert', {
    ...scenes.scene,
    obstacles: scenes.scene.obstacles.with(1, { shape: thicker.shape, surface }),
  })
  expect(written(1).shape).toEqual(thicker.shape)
  expect((await notice()).tone).toBe('caution')
})

test('a vertex keeps its formula when another is inserted before it', () => {
  scenes.editObstacle(
    2,
    'insert point',
    ({ shape }) =>
      (shape.points = [
        [-9, 0],
        [-8.5, -1],
        [-8, 0],
        [-8, 4],
      ]),
  )
  expect(written(2).shape.points[3]).toEqual([-8, 'gap'])
})

test('a value that spoils the scene is refused, and changes nothing', () => {
  expect(() => parameters.write(['parameters', 'r'], -1)).toThrow('above zero')
  expect(() => parameters.write(['parameters', 'r'], 'gap')).toThrow('defined by itself')
  expect(scenes.undoLabel).toBeUndefined()
})

function paste(excerpt) {
  const { obstacles, probes } = resolve(excerpt)
  putCopies(
    'paste',
    withGroup(scenes.scene, copiesOf({ obstacles, probes }, [shifting({ x: 20, y: 0 })])).scene,
    excerpt,
  )
}

test('copies keep their formulas, and bring the parameters that another scene lacks', () => {
  const excerpt = excerptOf([
    { kind: 'obstacle', index: 0 },
    { kind: 'obstacle', index: 1 },
    { kind: 'probe', index: 0 },
  ])
  paste(excerpt)
  expect(written(3)).toEqual({ ...written(0), name: 'Rod 2', position: ['gap + 20', 0] })
  expect(written(4)).toEqual({ preset: foil, position: [20, 0], surface })
  expect(scenes.document.probes[1]).toEqual([20, 'gap'])

  scenes.load({ ...DOCUMENT, obstacles: [], probes: [], parameters: { r: 2 } })
  paste(adopted(parseDocument(serialiseScene(excerpt))))
  expect(scenes.document.parameters).toEqual({ r: 2, gap: '4*r' })
  expect(scenes.scene.obstacles[0]).toMatchObject({ shape: { radius: 2 }, position: [28, 0] })
})

test('applying a variant leaves the scenes of the others as they were', () => {
  const variants = [
    { name: 'Thick', parameters: { r: 2 } },
    { name: 'Far', parameters: { gap: 30 } },
  ]
  scenes.load({ ...DOCUMENT, variants })
  const before = shownVariants(scenes.document)
  useVariantStore().apply(0)
  expect(scenes.scene).toEqual(before[0].scene)
  expect(shownVariants(scenes.document)).toEqual(before)
})
