import { expect, test } from 'vitest'
import shipped from '../../../resources/scene.schema.json'
import { sceneJsonSchema } from '@shared/document/json-schema'

test('the shipped JSON Schema matches the validator', () => {
  expect(shipped, 'run `npm run schema`').toEqual(sceneJsonSchema())
})
