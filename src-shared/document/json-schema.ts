import * as z from 'zod/mini'
import { documentSchema, FORMULA_FIELDS } from './document'
import { isRecord, withValuesAt } from './formulas'
import { SCENE_FORMAT } from './schema'
import { valueAt } from './schema-lookup'

const FORMULA = { type: 'string', description: "A formula in the scene's parameters" }

function allowingFormulas(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(allowingFormulas)
  if (!isRecord(node)) return node
  if (node.type === 'number' || node.type === 'integer') return { anyOf: [node, { $ref: '#/definitions/formula' }] }
  return Object.fromEntries(Object.entries(node).map(([key, child]) => [key, allowingFormulas(child)]))
}

/** What resources/scene.schema.json holds. Draft 7 is the one that editors support best. */
export function sceneJsonSchema(): object {
  const plain = z.toJSONSchema(documentSchema, { target: 'draft-7' })
  const obstacle = ['properties', 'obstacles', 'items']
  return withValuesAt(
    { title: `Farfield scene, format ${SCENE_FORMAT}`, ...plain, definitions: { formula: FORMULA } },
    [
      ...FORMULA_FIELDS.map((field) => ['properties', field]).map((path) => ({
        path,
        value: allowingFormulas(valueAt(plain, path)),
      })),
      { path: [...obstacle, 'required'], value: ['surface'] },
      { path: [...obstacle, 'if'], value: { not: { required: ['preset'] } } },
      { path: [...obstacle, 'then'], value: { required: ['shape'] } },
    ],
  )
}
