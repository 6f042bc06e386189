import { defineStore } from 'pinia'
import { computed, watch } from 'vue'
import type { SceneDocument, Slider } from '@shared/document/document'
import { withValuesAt } from '@shared/document/formulas'
import { usesOf, withoutParameter, withParameterRenamed, withWritten } from '@shared/document/parameter-edits'
import { parameterValues, withParameters } from '@shared/document/parameters'
import type { ChangedFormula } from '@shared/document/rebind'
import { valueAt } from '@shared/document/schema-lookup'
import { inputError, type FieldPath } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { listed } from '@shared/text/wording'
import { roundUpNicely } from '@shared/units/rounding'
import { useNoticeStore, type Notice } from '@renderer/ui/notices-store'
import { useSceneStore } from './scene-store'

const MOST_QUOTED = 4

function quoted(phrases: string[]): string {
  const distinct = [...new Set(phrases)]
  const rest = distinct.length > MOST_QUOTED ? [`${distinct.length - MOST_QUOTED} more`] : []
  return listed([...distinct.slice(0, MOST_QUOTED), ...rest], 'and')
}

function noticeOf(changed: readonly ChangedFormula[]): Notice {
  const lost = changed.filter(({ now }) => !now).map(({ formula }) => `“${formula}”`)
  if (lost.length === 0) {
    return {
      tone: 'success',
      title: 'The move was added to the formula',
      detail: `It is now ${quoted(changed.map(({ now }) => `“${now}”`))}.`,
    }
  }
  const title =
    lost.length > 1 ? `${lost.length} formulas were replaced by numbers` : 'A formula was replaced by a number'
  return { tone: 'caution', title, detail: `Undo brings back ${quoted(lost)}.` }
}

/** From zero to about twice the value, or to either side of zero. */
export function suggestedSlider(value: number): Slider {
  const far = value === 0 ? 1 : roundUpNicely(2 * Math.abs(value))
  return { from: value > 0 ? 0 : -far, to: value < 0 ? 0 : far }
}

/** The document's named numbers, and the formulas in them. Each edit throws InputError, and then changes nothing. */
export const useParameterStore = defineStore('parameters', () => {
  const scenes = useSceneStore()
  const notices = useNoticeStore()
  const definitions = computed(() => scenes.document.parameters)
  const values = computed(() => parameterValues({ parameters: definitions.value }))
  const names = computed(() => Object.keys(values.value))
  let told: Notice | null = null

  // A drag is reported once it has ended.
  watch(
    () => (scenes.inGesture ? null : scenes.changedFormulas),
    (changed) => {
      if (changed?.length) notices.show((told = noticeOf(changed)))
      else if (notices.notice === told) notices.dismiss()
    },
  )

  function formulaAt(path: FieldPath): string | undefined {
    const written = valueAt(scenes.document, path)
    return typeof written === 'string' ? written : undefined
  }

  /** Sets a number of the scene, or a parameter, to a formula or a plain number. */
  function write(path: FieldPath, value: number | string): void {
    const formula = formulaAt(path)
    if (formula === value) return
    const label =
      path[0] === 'parameters' ? `change ${path[1]}` : typeof value === 'string' ? 'set formula' : 'remove formula'
    scenes.putDocument(label, withWritten(scenes.document, path, value))
    if (formula && typeof value === 'number') notices.show({ ...noticeOf([{ path, formula }]), tone: 'success' })
  }

  /** Gives the name that it got. */
  function add(): string {
    if (names.value.length >= LIMITS.parameters) throw inputError(`the limit is ${LIMITS.parameters} parameters`)
    let number = names.value.length + 1
    while (names.value.includes(`p${number}`)) number++
    const name = `p${number}`
    scenes.putDocument('add parameter', withWritten(scenes.document, ['parameters', name], 1))
    return name
  }

  function rename(name: string, next: string): void {
    scenes.putDocument(`rename ${name}`, withParameterRenamed(scenes.document, name, next))
  }

  function remove(name: string): void {
    const before = scenes.document
    scenes.putDocument(`delete ${name}`, withoutParameter(before, name))
    const uses = usesOf(before, name).length
    const variants = (before.variants ?? []).filter(({ parameters }) => Object.hasOwn(parameters, name))
    const effects = [
      ...(uses > 0
        ? [`${before.parameters?.[name]} now stands for it in ${uses === 1 ? 'one formula' : `${uses} formulas`}.`]
        : []),
      ...(variants.length > 0
        ? [`It was taken out of ${quoted(variants.map((variant) => `“${variant.name}”`))}.`]
        : []),
    ]
    if (effects.length > 0) notices.show({ tone: 'caution', title: `Deleted ${name}`, detail: effects.join(' ') })
  }

  function setSlider(name: string, slider: Slider): void {
    if (slider.from >= slider.to) throw inputError('the slider must end above its start')
    scenes.putDocument('change slider', withValuesAt(scenes.document, [{ path: ['sliders', name], value: slider }]))
  }

  /** The document with those of the values that it still has as plain numbers. */
  function withValues(earlier: Record<string, number> = {}): SceneDocument {
    const settable = Object.entries(earlier).filter(([name]) => typeof definitions.value?.[name] === 'number')
    return withParameters(scenes.document, Object.fromEntries(settable))
  }

  return { values, names, formulaAt, write, add, rename, remove, setSlider, withValues }
})
