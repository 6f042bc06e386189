import { axisOfParameter } from '@shared/analyses/sweep/document-axes'
import { namesInFormula } from '@shared/expression/formula'
import { inputError, type FieldPath } from '@shared/input-error'
import type { ParameterDefinitions, SceneDocument } from './document'
import { bindingsOf, COORDINATES, usesName, withParametersReplaced, withValuesAt, type Binding } from './formulas'
import { formulaValue, whyNotAName } from './parameters'
import { valueAt } from './schema-lookup'

/** The scene's formulas, and those that define parameters, in the document itself and in its variants. */
function formulasOf(document: SceneDocument): Binding[] {
  const among = (definitions: ParameterDefinitions = {}, ...start: FieldPath): Binding[] =>
    Object.entries(definitions).flatMap(([name, formula]) =>
      typeof formula === 'string' ? { path: [...start, 'parameters', name], formula, isCurve: false } : [],
    )
  const ofVariants = (document.variants ?? []).flatMap(({ parameters }, i) => among(parameters, 'variants', i))
  return [...bindingsOf(document), ...among(document.parameters), ...ofVariants]
}

export const usesOf = (document: SceneDocument, name: string): Binding[] =>
  formulasOf(document).filter((binding) => usesName(binding, (used) => used === name))

/** The definitions that some formulas need, directly or through other parameters. */
export function definitionsFor(
  bindings: readonly Binding[],
  parameters: ParameterDefinitions = {},
): ParameterDefinitions {
  const needed = new Set(
    Object.keys(parameters).filter((name) => bindings.some((binding) => usesName(binding, (used) => used === name))),
  )
  for (const name of needed) for (const used of namesInFormula(String(parameters[name]))) needed.add(used)
  return Object.fromEntries(Object.entries(parameters).filter(([name]) => needed.has(name)))
}

/** Throws InputError if a new parameter cannot have this name. */
function checkNewName(document: SceneDocument, name: string): void {
  const { parameters = {} } = document
  const refusal = Object.hasOwn(parameters, name) ? `there is already a parameter "${name}"` : whyNotAName(name)
  if (refusal) throw inputError(refusal)
  if (!COORDINATES.includes(name)) return
  const captured = usesOf({ ...document, parameters: { ...parameters, [name]: 0 } }, name)
  if (captured.some(({ path }) => path.at(-2) === 'surface'))
    throw inputError(`a graded material uses ${name} as a coordinate; choose another name`)
}

/** Renames an entry wherever parameters are listed by name, keeping its place, or removes it if there is no new name. */
function withEntriesRenamed(document: SceneDocument, name: string, next?: string): SceneDocument {
  const lists: FieldPath[] = [
    ['parameters'],
    ['sliders'],
    ...(['variants', 'pins'] as const).flatMap((field) =>
      (document[field] ?? []).map((_, i) => [field, i, 'parameters']),
    ),
    ...(document.analyses ?? []).map((_, i) => ['analyses', i, 'vary']),
  ]
  const changes = lists.flatMap((path) => {
    const [from, to] = [name, next].map((key) => (key && path[0] === 'analyses' ? axisOfParameter(key) : key))
    const entries = Object.entries(Object(valueAt(document, path)))
    if (!entries.some(([key]) => key === from)) return []
    const kept = entries.flatMap(([key, value]) => (key !== from ? [[key, value]] : to ? [[to, value]] : []))
    return { path, value: kept.length > 0 || path[0] === 'variants' ? Object.fromEntries(kept) : undefined }
  })
  return withValuesAt(document, changes)
}

const goalsVarying = ({ optimise }: SceneDocument, name: string): FieldPath[] =>
  (optimise?.vary ?? []).flatMap((item, i) =>
    'parameter' in item && item.parameter === name ? [['optimise', 'vary', i, 'parameter']] : [],
  )

/** Renames it in every formula, slider, variant, pin and analysis. Throws InputError. */
export function withParameterRenamed(document: SceneDocument, name: string, next: string): SceneDocument {
  checkNewName(document, next)
  const uses = usesOf(document, name)
  if (next === 't' && uses.some(({ isCurve }) => isCurve))
    throw inputError('a curve uses it, and in a curve t has another meaning')
  if (COORDINATES.includes(next) && uses.some(({ isGraded }) => isGraded))
    throw inputError(`a graded material uses it, and there ${next} is a coordinate`)
  const changes = [
    ...uses.map((use) => ({
      path: use.path,
      value: withParametersReplaced(use, (used) => (used === name ? next : used)),
    })),
    ...goalsVarying(document, name).map((path) => ({ path, value: next })),
  ]
  return withEntriesRenamed(withValuesAt(document, changes), name, next)
}

/** Its definition takes its place in every formula, so the scene stays as it is. Throws InputError if it is swept. */
export function withoutParameter(document: SceneDocument, name: string): SceneDocument {
  const sweep = document.analyses?.find(
    (analysis) => analysis.type === 'sweep' && analysis.vary?.[axisOfParameter(name)],
  )
  if (sweep) throw inputError(`the sweep "${sweep.name}" varies it; change or delete that first`)
  if (goalsVarying(document, name).length > 0) throw inputError('the scene\'s "optimise" varies it')

  const changes = usesOf(document, name).map((use) => {
    const [field, index] = use.path
    const own = field === 'variants' ? document.variants?.[Number(index)].parameters[name] : undefined
    const definition = String(own ?? document.parameters?.[name])
    if (use.isCurve && namesInFormula(definition).includes('t'))
      throw inputError('a curve uses it, and in a curve t has another meaning')
    const isWhole = /^[\p{L}\d_.]+$/u.test(definition) || use.formula.trim() === name
    const formula = withParametersReplaced(use, (used) =>
      used !== name ? used : isWhole ? definition : `(${definition})`,
    )
    return {
      path: use.path,
      value: use.isCurve || namesInFormula(formula).length > 0 ? formula : formulaValue(formula, {}),
    }
  })
  return withEntriesRenamed(withValuesAt(document, changes), name)
}

/** The document with a formula, or a plain number, for one number of its scene. */
export function withWritten(document: SceneDocument, path: FieldPath, value: number | string): SceneDocument {
  const [, index, field] = path
  const obstacle = ['obstacles', index]
  const pair = path.slice(0, -1)
  const isUnplaced = path[0] === 'obstacles' && pair.at(-1) === 'position' && !valueAt(document, pair)
  return withValuesAt(document, [
    ...(isUnplaced ? [{ path: pair, value: [0, 0] }] : []),
    // The gallery now makes the shape.
    ...(field === 'preset' ? [{ path: [...obstacle, 'shape'], value: undefined }] : []),
    { path, value },
  ])
}
