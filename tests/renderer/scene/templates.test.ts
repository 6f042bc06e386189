import { expect, test } from 'vitest'
import { resolve } from '@shared/document/resolve'
import { suitedQuantity } from '@shared/figures/field/suited-quantity'
import { subjectOf } from '@shared/results/subject'
import { resizedObstacle } from '@renderer/scene/arrange'
import { obstacleBounds } from '@renderer/scene/extents'
import { keptOnGround } from '@renderer/scene/on-ground'
import { issuesOf } from '@renderer/scene/issues'
import { typicalFrequency, typicalLength } from '@renderer/scene/suited-units'
import { TEMPLATES } from '@renderer/scene/templates'

test.each([
  ['Noise barrier', 'barrier', 'loss', 1, 'bands'],
  ['Sonar target', 'scatterer', 'real', 1e-3, 'sweep'],
  ['Horn', 'radiator', 'level', 1e-3, 'sweep'],
  ['Radar section', 'scatterer', 'real', 1e-3, 'sweep'],
  ['Muffler', 'guide', 'real', 1e-3, 'sweep'],
  ['Absorber or crystal', 'guide', 'real', 1e-3, 'sweep'],
  ['Diffuser', 'scatterer', 'real', 1, 'bands'],
  ['Harbour', 'water', 'magnitude', 1, 'sweep'],
  ['Airfoil grid', 'scatterer', 'real', 1, 'grid'],
  ['Free scatterer', 'scatterer', 'real', 1, undefined],
])('%s starts valid, with the results, field, unit and analysis of its job', (name, ...expected) => {
  const template = TEMPLATES.find((each) => each.name === name)
  const scene = resolve(template)
  expect(issuesOf(scene)).toEqual([])
  expect([subjectOf(scene), suitedQuantity(scene), typicalLength(scene), template.analyses?.[0].type]).toEqual(expected)
})

test('audio is typed in hertz, and sonar in kilohertz', () => {
  const scene = resolve(TEMPLATES[0])
  const at = (frequency) => typicalFrequency({ ...scene, wave: { frequency, soundSpeed: 1500 } })
  expect([at(6000), at(38_000)]).toEqual([1, 38_000])
})

test.each([
  ['Noise barrier', 4, [0, 4]],
  ['Harbour', 100, [-100, 0]],
  ['Free scatterer', 2, [-1, 1]],
])('given another height, the body of %s keeps to its ground, if it has one', (name, height, ends) => {
  const scene = resolve(TEMPLATES.find((each) => each.name === name))
  const [body] = scene.obstacles
  const { bottom, top } = obstacleBounds(keptOnGround(scene, body, resizedObstacle(body, 'y', height, true)))
  expect([bottom, top]).toEqual(ends.map((end) => expect.closeTo(end, 9)))
})
