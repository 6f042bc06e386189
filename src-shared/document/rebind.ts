import { followingObstacle } from '@shared/analyses/grid/order'
import type { Goal } from '@shared/analyses/optimise/schema'
import { presetOf } from '@shared/geometry/gallery'
import type { FieldPath } from '@shared/input-error'
import { DOCUMENT_FIELDS, type SceneDocument } from './document'
import { isRecord } from './formulas'
import { sceneFieldsOf } from './resolve'
import type { Obstacle, Scene } from './schema'

/** A formula that an edit of its number changed, or replaced by the number if there is no `now`. */
export interface ChangedFormula {
  path: FieldPath
  formula: string
  now?: string
}

/** Where a thing stands or how it is turned. Moving it adds to the formula, so it still follows its parameters. */
const isPlacement = (path: FieldPath): boolean =>
  path[0] === 'probes' || path.some((key) => key === 'position' || key === 'positions' || key === 'rotation')

/** The formula plus a number. A number that ends the formula as a term of its own takes the change. */
export function withOffset(formula: string, change: number): string {
  const [, start = formula, sign = '+', digits = '0'] =
    /^(.*[\p{L}\d_)]) ([+-]) (\d+\.?\d*(?:e[+-]?\d+)?)$/u.exec(formula) ?? []
  const sum = Number(sign + digits) + change
  // Rounded, so that the offset does not show the rounding errors of the subtraction that gave it.
  const offset = Math.abs(sum) < 1e-10 * Math.abs(change) ? 0 : Number(sum.toPrecision(10))
  return offset === 0 ? start : `${start} ${offset < 0 ? '-' : '+'} ${Math.abs(offset)}`
}

/** Items have no ids. For each item after an edit, this gives the index that it had before, or −1 for a new one. */
function originsOf(before: unknown[], after: unknown[]): number[] {
  if (!before.some(isRecord)) return after.map((_, i) => (i < before.length ? i : -1))
  const origins = after.map(() => -1)
  const free = new Set(before.keys())
  function match(keyOf: (item: Record<string, unknown>, index: number) => unknown): void {
    const keys = new Map<unknown, number[]>()
    for (const i of free) {
      const key = keyOf(Object(before[i]), i)
      if (key !== undefined) keys.set(key, [...(keys.get(key) ?? []), i])
    }
    after.forEach((item, i) => {
      if (origins[i] < 0) free.delete((origins[i] = keys.get(keyOf(Object(item), i))?.shift() ?? -1))
    })
  }
  match((item) => item)
  if (before.length === after.length) match(({ name }, index) => `${index} ${name}`)
  match((item) => JSON.stringify(item))
  match(({ name }) => name)
  match(({ shape }) => shape)
  return origins
}

/** An analysis of one obstacle names it, so it must follow when that is renamed or moves up the list. */
function withAnalysesFollowing(document: SceneDocument, before: Scene, after: Scene): SceneDocument {
  if (before.obstacles === after.obstacles || !document.analyses?.some(({ type }) => type === 'grid')) return document
  const origins = originsOf(before.obstacles, after.obstacles)
  const analyses = document.analyses.map((analysis) =>
    analysis.type === 'grid' ? followingObstacle(analysis, before.obstacles, after.obstacles, origins) : analysis,
  )
  return { ...document, analyses }
}

/** A goal names its outlines by their places in the lists. One that is deleted is no longer varied. */
function withGoalFollowing(document: SceneDocument, before: Scene, after: Scene): SceneDocument {
  const { optimise } = document
  if (before.obstacles === after.obstacles || !optimise) return document
  const origins = originsOf(before.obstacles, after.obstacles)
  // Once every obstacle has been replaced, as by an import, the goal takes the new ones in their order.
  if (after.obstacles.length > 0 && origins.every((origin) => origin < 0)) return document
  const vary = optimise.vary.flatMap((item): Goal['vary'] => {
    if (!('outline' in item) || item.outline >= before.obstacles.length) return [item]
    const outline = origins.indexOf(item.outline)
    if (outline < 0) return []
    if (item.part === undefined) return [outline === item.outline ? item : { ...item, outline }]
    const parts = originsOf(before.obstacles[item.outline].parts ?? [], after.obstacles[outline].parts ?? [])
    const part = parts.indexOf(item.part)
    return part < 0 ? [] : [outline === item.outline && part === item.part ? item : { ...item, outline, part }]
  })
  const isSame = vary.length === optimise.vary.length && vary.every((item, i) => item === optimise.vary[i])
  return isSame ? document : { ...document, optimise: { ...optimise, vary } }
}

const formsOf = (obstacle: unknown): Record<string, unknown>[] => [Object(obstacle), ...(Object(obstacle).parts ?? [])]

/** The shapes, surfaces and edges of all obstacles and parts, in order. */
function bodyFieldsOf({ obstacles }: SceneDocument): unknown[] {
  return obstacles.flatMap(formsOf).flatMap(({ shape, surface, edges }) => [shape, surface, edges])
}

/** How those of them are written that have formulas and outlast an edit, which may have moved them to another body. */
function lastingFields(document: SceneDocument, before: Scene, after: Scene): Map<unknown, unknown> {
  if (document.obstacles === before.obstacles) return new Map()
  const written = bodyFieldsOf(document)
  const lasting = new Set(bodyFieldsOf(after))
  return new Map(
    bodyFieldsOf(before).flatMap((was, i): [unknown, unknown][] =>
      written[i] && written[i] !== was && lasting.has(was) ? [[was, written[i]]] : [],
    ),
  )
}

/**
 * Carries an edit of a document's scene, from `before` to `after`, back into the document. A number that is unchanged
 * keeps its formula, wherever its obstacle, probe or vertex has moved to in its list.
 */
export function rebind(
  document: SceneDocument,
  before: Scene,
  after: Scene,
): { document: SceneDocument; changed: ChangedFormula[] } {
  const changed: ChangedFormula[] = []
  const lasting = lastingFields(document, before, after)

  function withLasting(now: unknown): unknown {
    if (lasting.size === 0 || !isRecord(now)) return now
    if (lasting.has(now)) return lasting.get(now)
    const entries = Object.entries(now).map(([key, value]): [string, unknown] => [key, withLasting(value)])
    if (entries.every(([key, value]) => value === now[key])) return now
    return Array.isArray(now) ? entries.map(([, value]) => value) : Object.fromEntries(entries)
  }

  /** `written` is a part of the document, `was` its value, and `now` the value after the edit. */
  function carried(written: unknown, was: unknown, now: unknown, path: FieldPath): unknown {
    if (was === now && written !== undefined) return written
    if (written === was || written === undefined || lasting.has(was) || lasting.has(now)) return withLasting(now)
    if (typeof written === 'string') {
      const isMoved = typeof was === 'number' && typeof now === 'number' && isPlacement(path)
      const moved = isMoved ? withOffset(written, now - was) : undefined
      if (moved !== written) changed.push({ path, formula: written, now: moved })
      return moved ?? now
    }
    if (!isRecord(written) || !isRecord(was)) return now
    if (Array.isArray(was) && Array.isArray(now)) {
      const origins = originsOf(was, now)
      const kept = new Set(origins)
      // Deleting an obstacle or a probe plainly deletes its formulas; losing a vertex may not.
      if (path.length > 1) was.forEach((item, i) => kept.has(i) || carried(written[i], item, undefined, [...path, i]))
      return now.map((item, i) => carried(written[origins[i]], was[origins[i]], item, [...path, i]))
    }
    const fields = isRecord(now) ? now : {}
    for (const key of Object.keys(written)) {
      const isDeletedList = path.length === 0 && key === 'probes'
      if (!(key in fields) && !isDeletedList)
        carried(written[key], was[key], undefined, [...path, Array.isArray(was) ? Number(key) : key])
    }
    if (!isRecord(now)) return now
    const entries = Object.entries(now).flatMap(([key, value]): [string, unknown][] => {
      const isMade = 'preset' in written && !written.shape && (key === 'shape' || key === 'preset')
      if (!isMade) return [[key, carried(written[key], was[key], value, [...path, key])]]
      if (presetOf(now as Obstacle))
        return key === 'shape' ? [] : [[key, carried(written[key], was[key], value, [...path, key])]]
      carried(written[key], was[key], undefined, [...path, key])
      return [[key, value]]
    })
    return entries.length === Object.keys(now).length && entries.every(([key, value]) => value === now[key])
      ? now
      : Object.fromEntries(entries)
  }

  const scene = carried(sceneFieldsOf(document), before, after, []) as SceneDocument
  const own = Object.entries(withGoalFollowing(withAnalysesFollowing(document, before, after), before, after)).filter(
    ([field]) => DOCUMENT_FIELDS.includes(field),
  )
  return { document: own.length > 0 ? { ...scene, ...Object.fromEntries(own) } : scene, changed }
}
