import type { SceneDocument } from '@shared/document/document'
import { resolve, sceneFieldsOf } from '@shared/document/resolve'
import type { Scene } from '@shared/document/schema'
import { valuesAt, type Sweep } from './sweep'

const PREFIX = 'parameters.'

export const axisOfParameter = (name: string): string => PREFIX + name

/** The name of the document's parameter that an axis such as "parameters.height" changes, if it changes one. */
export const parameterOfAxis = (axis: string): string | undefined =>
  axis.startsWith(PREFIX) ? axis.slice(PREFIX.length) : undefined

export const variesParameters = ({ axes }: Sweep): boolean => axes.some(({ parameter }) => parameter.startsWith(PREFIX))

/** The values that a point gives to the document's parameters. */
export function parametersAt(sweep: Sweep, index: number): Record<string, number> {
  const entries = valuesAt(sweep, index).flatMap((value, axis) => {
    const name = parameterOfAxis(sweep.axes[axis].parameter)
    return name === undefined ? [] : [[name, value] as const]
  })
  return Object.fromEntries(entries)
}

/** As much of a document as a sweep's results depend on: its scene, or its formulas if parameters are swept. */
export function sweptPartOf(document: SceneDocument, sweep: Sweep): SceneDocument {
  return variesParameters(sweep) ? { ...sceneFieldsOf(document), parameters: document.parameters } : resolve(document)
}

const latest = new WeakMap<SceneDocument, { key: string; scene: Scene }>()

/** The last scene is remembered, since neighbouring points mostly differ only in frequency or direction. */
export function resolvedAt(document: SceneDocument, sweep: Sweep, index: number): Scene {
  const parameters = parametersAt(sweep, index)
  const key = JSON.stringify(parameters)
  const known = latest.get(document)
  if (known?.key === key) return known.scene
  const scene = resolve(document, parameters)
  latest.set(document, { key, scene })
  return scene
}
