import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { EXAMPLES } from '../../../src-renderer/scene/examples'
import { problemsOf } from '../../../src-renderer/scene/problems'

test('every example file is offered', () => {
  expect(EXAMPLES).toHaveLength(readdirSync(new URL('../../../resources/examples', import.meta.url)).length)
})

test.each(EXAMPLES)('$name is sound, and says what it shows', (scene) => {
  expect(problemsOf(scene)).toEqual([])
  expect(scene.description).toBeTruthy()
})
