import type { SceneDocument } from '@shared/document/document'
import { withParameters } from '@shared/document/parameters'
import { frequencyOf, wavenumberOf, withFrequency, withWavenumber } from '@shared/document/quantities'
import { resolve } from '@shared/document/resolve'
import type { Scene, Surface, Wave } from '@shared/document/schema'
import { inputError, type FieldPath } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { requireCapability } from '@shared/model/capabilities'
import { problemOf } from '@shared/model/problem'
import { SURFACE_KINDS } from '@shared/text/scene-names'
import { numbersOfSurface, withSurfaceNumber } from '@shared/text/surface-numbers'
import { parameterOfAxis, parametersAt, resolvedAt } from './document-axes'
import { withGap } from './gap'
import { PRESET, presetTargets, withPresetValue } from './presets'
import { pointCount, valuesAt, type Sweep } from './sweep'

type Setter = (scene: Scene, value: number) => Scene

/** What an absent optional field stands for. */
const DEFAULTS: Record<string, unknown> = { position: [0, 0], rotation: 0 }
const SOURCE_DEFAULTS: Record<string, unknown> = { amplitude: 1, phase: 0 }
const PATH = /^[A-Za-z]+(\.[A-Za-z]\w*|\[(\d+|\*)\])*$/
const GAP = /^obstacles\[(\d+)\]\.gap$/

const NAMED: Record<string, Setter> = {
  direction(scene, direction) {
    if (scene.source.type !== 'plane')
      throw inputError('only a plane wave has a direction; sweep the position of the source instead')
    return { ...scene, source: { type: 'plane', direction } }
  },
  frequency(scene, frequency) {
    const wave = withFrequency(scene.wave, frequency)
    if (!wave) throw inputError('the scene gives no sound speed; add one, or sweep the wavenumber')
    return { ...scene, wave }
  },
  wavenumber: (scene, wavenumber) => ({ ...scene, wave: withWavenumber(scene.wave, wavenumber) }),
}

export const WATER_PERIOD = 'wave.period'

export const isSpectral = (parameter: string): boolean => ['frequency', 'wavenumber', WATER_PERIOD].includes(parameter)

/** A wave's place on a spectral axis. */
export function spectralValueAt(parameter: string, wave: Wave): number {
  const frequency = frequencyOf(wave) ?? NaN
  return parameter === 'wavenumber' ? wavenumberOf(wave) : parameter === WATER_PERIOD ? 1 / frequency : frequency
}

/** The scene with one number changed. It is unchecked, since the value may be out of range. */
function withValue(scene: Scene, parameter: string, value: number): Scene {
  if (Object.hasOwn(NAMED, parameter)) return NAMED[parameter](scene, value)
  const gap = GAP.exec(parameter)
  if (gap) return withGap(scene, Number(gap[1]), value)
  if (PRESET.test(parameter)) return withPresetValue(scene, parameter, value)
  const path = PATH.test(parameter) ? (parameter.match(/[\w*]+/g) ?? []) : []
  const changed = structuredClone(scene)
  if (
    !['obstacles', 'source', 'wave', 'surroundings', 'probes'].includes(path[0] ?? '') ||
    !assign(changed, path, value)
  ) {
    throw inputError(
      `the scene has no number at ${parameter}; write a path such as obstacles[0].shape.radius, counting from 0, or parameters.NAME`,
    )
  }
  return changed
}

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null

const isSurface = (value: object): value is Surface => Object.hasOwn(SURFACE_KINDS, String(Reflect.get(value, 'type')))

/** A number that is left out can be set too, and a complex one without an index is its real part. */
function assignToSurface(surface: Surface, [key, index, ...rest]: FieldPath, value: number): boolean {
  const number = numbersOfSurface(surface).find(
    (one) => one.key === key && (index === undefined || Number(index) === one.component),
  )
  if (!number || rest.length > 0) return false
  Object.assign(surface, withSurfaceNumber(surface, number, value))
  return true
}

/** Whether it found a number to change; with `*`, in any item of the list. */
function assign(parent: unknown, [key, ...rest]: FieldPath, value: number): boolean {
  if (!isRecord(parent) || key === 'length') return false
  if (key === '*')
    return Object.keys(parent)
      .map((item) => assign(parent, [item, ...rest], value))
      .includes(true)
  if (isSurface(parent)) return assignToSurface(parent, [key, ...rest], value)
  const defaults = 'shape' in parent ? DEFAULTS : 'position' in parent && !('type' in parent) ? SOURCE_DEFAULTS : {}
  const child = Object.hasOwn(parent, key) ? parent[key] : Object.hasOwn(defaults, key) ? defaults[key] : undefined
  if (rest.length === 0 ? typeof child !== 'number' : !isRecord(child)) return false
  // Copied, since equal parts of a scene may be one object.
  parent[key] = rest.length === 0 ? value : Array.isArray(child) ? [...child] : { ...Object(child) }
  return rest.length === 0 || assign(parent[key], rest, value)
}

/** A gap depends on the shapes and a wavenumber on the sound speed, so they are set after those. */
const isDerived = (parameter: string): boolean => GAP.test(parameter) || parameter === 'wavenumber'

/** The document's parameters are set first, so a number that is swept by its path leaves its formula behind. */
export function sceneAt(document: SceneDocument, sweep: Sweep, index: number): Scene {
  return valuesAt(sweep, index)
    .map((value, axis) => ({ value, parameter: sweep.axes[axis].parameter }))
    .filter(({ parameter }) => parameterOfAxis(parameter) === undefined)
    .sort((a, b) => Number(isDerived(a.parameter)) - Number(isDerived(b.parameter)))
    .reduce((changed, { parameter, value }) => withValue(changed, parameter, value), resolvedAt(document, sweep, index))
}

/** Throws an InputError for what is wrong with the sweep as a whole. A bad value fails only its own point. */
export function checkSweep(document: SceneDocument, sweep: Sweep): void {
  const parameters = sweep.axes.map(({ parameter }) => parameter)
  const count = pointCount(sweep)
  if (parameters.length === 0 || count === 0) throw inputError('there is nothing to sweep')
  if (count > LIMITS.sweepPoints) throw inputError(`the sweep has ${count} points; the limit is ${LIMITS.sweepPoints}`)
  if (count * (sweep.angles ?? 0) > LIMITS.sweepValues) {
    throw inputError(
      `${count} points of ${sweep.angles} angles each are past the limit of ${LIMITS.sweepValues} values`,
    )
  }
  if (new Set(parameters.map((parameter) => (isSpectral(parameter) ? '' : parameter))).size < parameters.length) {
    throw inputError('two axes of the sweep change the same number')
  }
  if (parameters.slice(0, -1).includes('direction')) throw inputError('the direction must be the last axis of a sweep')
  withParameters(document, parametersAt(sweep, 0))
  const scene = resolve(document)
  if (sweep.angles) requireCapability('far-field', problemOf(scene))
  if (parameters.includes('direction')) requireCapability('direction-sweep', problemOf(scene))
  for (const { parameter, values } of sweep.axes) {
    if (parameterOfAxis(parameter) !== undefined) continue
    if (PRESET.test(parameter)) presetTargets(scene, parameter)
    else withValue(scene, parameter, GAP.test(parameter) ? values.reduce((a, b) => Math.max(a, b)) : values[0])
  }
}
