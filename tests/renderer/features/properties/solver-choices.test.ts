import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, expect, test } from 'vitest'
import * as choices from '@renderer/features/properties/solver-choices'
import { checkScene } from '@shared/document/check'
import { settingsIssues } from '@shared/model/capabilities'
import { problemOf } from '@shared/model/problem'
import { useStudyStore } from '@renderer/features/study/study-store'
import {
  hasCoupling,
  initialBoundary,
  setAdvanced,
  setMethod,
  setObstacleGrid,
  setScheme,
} from '@renderer/scene/advanced'
import { setGeometry } from '@renderer/scene/revolved'
import { useSceneStore } from '@renderer/scene/scene-store'

const CIRCLE = { type: 'circle', radius: 1 }
const SOFT = { type: 'soft' }
const sceneOf = (obstacles, more = {}) => ({
  format: 1,
  wave: { wavenumber: 1 },
  source: { type: 'plane', direction: 0 },
  obstacles,
  ...more,
})
const SCENES = {
  'a soft circle': sceneOf([{ shape: CIRCLE, surface: SOFT }]),
  'an ellipse': sceneOf([{ shape: { type: 'ellipse', semiAxes: [2, 1] }, surface: SOFT }]),
  'a penetrable circle': sceneOf([{ shape: CIRCLE, surface: { type: 'penetrable', densityRatio: 2, speedRatio: 2 } }]),
  'two circles': sceneOf([0, 5].map((x) => ({ shape: CIRCLE, position: [x, 0], surface: SOFT }))),
  'an enclosed source': sceneOf([{ shape: CIRCLE, surface: SOFT }], {
    source: { type: 'enclosed', positions: [[0, 0]] },
  }),
}

let scenes
beforeEach(() => {
  setActivePinia(createPinia())
  scenes = useSceneStore()
})

/** Every edit of the geometry or the solver's settings that the window offers for a scene. */
function offers(scene) {
  const each = (options, change) =>
    options
      .filter(({ disabled }) => !disabled)
      .map(
        ({ value }) =>
          (draft) =>
            change(draft, value),
      )
  const { boundary } = scene.solver ?? {}
  const orders = choices.orderChoices(scene).filter(({ value }) => ['2', '4', '7'].includes(value))
  return [
    ...each([{ value: 'plane' }, { value: 'axisymmetric' }], setGeometry),
    ...each(choices.methodChoices(scene), setMethod),
    ...each(choices.schemeChoices(scene), setScheme),
    ...each(orders, (draft, order) => setAdvanced(draft, { order: Number(order) })),
    ...each(choices.generatorChoices(scene), (draft, grid) => setAdvanced(draft, { grid })),
    ...each(hasCoupling(scene) ? choices.couplingChoices(scene).slice(1) : [], (draft, coupling) =>
      setAdvanced(draft, { coupling }),
    ),
    ...each(choices.boundaryChoices(scene), (draft, type) =>
      setAdvanced(draft, { boundary: initialBoundary(type, scene) }),
    ),
    ...each(boundary && 'order' in boundary ? choices.boundaryOrderChoices(scene, boundary.type) : [], (draft, order) =>
      setAdvanced(draft, { boundary: { type: boundary.type, order: Number(order) } }),
    ),
    ...(choices.takesCounts(scene, 0) ? [(draft) => setObstacleGrid(draft.obstacles[0], { rays: 60, rings: 9 })] : []),
  ]
}

test.each(Object.keys(SCENES))('no walk through the choices on offer ends in a refusal: %s', (name) => {
  let seed = 1
  const random = (count) => (seed = (seed * 48271) % 2147483647) % count
  const seen = new Set()
  scenes.load(structuredClone(SCENES[name]))
  for (let step = 0; step < 300; step++) {
    const edits = offers(scenes.scene)
    // The first nine at most are the switches that drop settings, and half of the steps take one.
    scenes.edit('choose', edits[random(step % 2 ? edits.length : 9)])
    const { geometry, solver } = scenes.scene
    expect(settingsIssues(problemOf(scenes.scene)), JSON.stringify({ geometry, solver })).toEqual([])
    seen.add(JSON.stringify({ geometry, solver }))
  }
  expect(checkScene(scenes.scene)).toEqual(scenes.scene)
  expect(seen.size).toBeGreaterThan(50)
})

test('revolving a marched scene drops the marching and keeps what still works, in one undoable step', () => {
  const solver = {
    tolerance: 0.01,
    method: 'time-domain',
    stepsPerPeriod: 90,
    order: 5,
    boundary: { type: 'sommerfeld' },
  }
  scenes.load(sceneOf([{ shape: CIRCLE, surface: SOFT, grid: { radius: 2, rays: 60 } }], { solver }))
  scenes.edit('revolve', (draft) => setGeometry(draft, 'axisymmetric'))
  expect([scenes.scene.solver, scenes.scene.obstacles[0].grid]).toEqual([{ tolerance: 0.01, order: 5 }, { radius: 2 }])
  scenes.undo()
  expect(scenes.scene.solver).toEqual(solver)
})

test('a choice that is refused says why', () => {
  const reasons = choices
    .methodChoices(SCENES['two circles'])
    .flatMap(({ value, whyNot }) => (whyNot ? [value, whyNot] : []))
  expect(reasons).toEqual(['time-domain', 'Marching takes one obstacle, not 2.'])
})

test('a study is not offered on a revolved scene', () => {
  const studies = useStudyStore()
  scenes.load(structuredClone(SCENES['a soft circle']))
  expect(studies.runnable).toBe(true)
  scenes.edit('revolve', (draft) => setGeometry(draft, 'axisymmetric'))
  expect([studies.runnable, studies.refusal]).toEqual([false, 'studies take plane scenes only'])
})
