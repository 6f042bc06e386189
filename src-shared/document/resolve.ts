import { namesInFormula, type NamedValues } from '@shared/expression/formula'
import { checkedShapeOf } from '@shared/geometry/gallery'
import { InputError, inputError, rethrowUnless, within, type Issue } from '@shared/input-error'
import { checkScene } from './check'
import { DOCUMENT_FIELDS, type ParameterDefinitions, type SceneDocument } from './document'
import { bindingsOf, COORDINATES, isRecord, withParametersReplaced, withValuesAt, type Binding } from './formulas'
import { formulaValue, parameterValues, unknownParameter, withParameters } from './parameters'
import type { Scene } from './schema'
import { MOST_ISSUES } from './schema-issues'
import { valueAt } from './schema-lookup'

/**
 * The scene of plain numbers that the solver takes. `overrides` replace parameters' definitions, as a variant's do.
 * Parts without formulas are shared with the document. Throws InputError.
 */
export function resolve(document: SceneDocument, overrides?: ParameterDefinitions): Scene {
  const bindings = bindingsOf(document)
  const scene = evaluated(sceneFieldsOf(document), bindings, parameterValues(withParameters(document, overrides)))
  if (bindings.length > 0) checkScene(scene, bindings)
  return scene
}

/** For the editor, which also shows a scene that is past a limit. */
export function resolveUnchecked(document: SceneDocument): Scene {
  return evaluated(sceneFieldsOf(document), bindingsOf(document), parameterValues(document))
}

/** The document without what only a document has. Its formulas are as written. */
export function sceneFieldsOf(document: SceneDocument): SceneDocument {
  const present = DOCUMENT_FIELDS.filter((field) => field in document)
  return withValuesAt(
    document,
    present.map((field) => ({ path: [field], value: undefined })),
  )
}

/** Each formula replaced by its value, and the gallery's shapes made. Nothing else is checked. */
export function evaluated(document: unknown, bindings: readonly Binding[], values: NamedValues): Scene {
  const issues: Issue[] = []
  const numbers = bindings.flatMap((binding) => {
    try {
      return { path: binding.path, value: within(binding.path, () => valueOf(binding, values)) }
    } catch (error) {
      issues.push(...rethrowUnless(InputError, error).issues)
      return []
    }
  })
  if (issues.length > 0) throw new InputError(issues.slice(0, MOST_ISSUES))
  const plain = withValuesAt(document, numbers) as Scene
  const shapes = madeByGallery(document, bindings).map((i) => ({
    path: ['obstacles', i, 'shape'],
    value: within(['obstacles', i, 'preset'], () => checkedShapeOf(Object(plain.obstacles[i].preset))),
  }))
  return withValuesAt(plain, shapes)
}

function valueOf(binding: Binding, values: NamedValues): number | string {
  if (binding.isGraded) checkGradedNames(binding.formula, values)
  else if (!binding.isCurve) return formulaValue(binding.formula, values)
  return withParametersReplaced(binding, (name) => (Object.hasOwn(values, name) ? `(${values[name]})` : name))
}

function checkGradedNames(formula: string, values: NamedValues): void {
  for (const name of namesInFormula(formula)) {
    const isParameter = Object.hasOwn(values, name)
    if (isParameter !== COORDINATES.includes(name)) continue
    if (!isParameter) throw inputError(unknownParameter(name, Object.keys(values)))
    throw inputError(`"${name}" is both a parameter and one of the shape's coordinates; rename the parameter`)
  }
}

/** The indices of the obstacles whose shape comes from their preset: it has a formula, or they give no shape. */
export function madeByGallery(document: unknown, bindings: readonly Binding[]): number[] {
  const obstacles = valueAt(document, ['obstacles'])
  if (!Array.isArray(obstacles)) return []
  const bound = new Set(bindings.filter(({ path }) => path[2] === 'preset').map(({ path }) => path[1]))
  return [...obstacles.keys()].filter((i) => bound.has(i) || (isRecord(obstacles[i]?.preset) && !obstacles[i].shape))
}
