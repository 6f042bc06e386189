import { defineStore } from 'pinia'
import { computed } from 'vue'
import type { Range } from '@shared/analyses/range'
import { checkSweep } from '@shared/analyses/sweep/parameters'
import type { SweepPlan } from '@shared/analyses/sweep/run'
import type { SweepSettings } from '@shared/analyses/sweep/schema'
import { rangesOf, sweepFrom } from '@shared/analyses/sweep/settings'
import type { Variable } from '@shared/analyses/sweep/variable'
import type { Scene } from '@shared/document/schema'
import { InputError, rethrowUnless } from '@shared/input-error'
import { subjectOf } from '@shared/results/subject'
import { asSentence } from '@shared/text/wording'
import { useSavedAnalyses } from '@renderer/features/analysis/saved-analyses'
import { useSceneStore } from '@renderer/scene/scene-store'
import { SWEEP_JOB } from './job'
import { angleStep, kindOf, numberOwners, ownerOf, SWEEP_KINDS, variableOf, type SweepKindId } from './kinds'
import { formOf, inOrder, rangeOf, type RangeForm } from './range-form'

export interface SweptAxis {
  variable: Variable
  form: RangeForm
}

/** A new sweep is of the first of these that suits the scene. */
function defaultKinds(scene: Scene): SweepKindId[] {
  const subject = subjectOf(scene)
  if (subject === 'radiator') return ['far-field-map']
  return subject === 'scatterer' ? ['direction', 'frequency'] : ['period', 'frequency']
}

const offeredRange = ({ range }: Variable): Range => rangeOf({ spacing: 'steps', ...range })

/** The settings of a sweep over these ranges. Those that it lacks are undefined. */
function settingsOf(ranges: [parameter: string, range: Range][], angles?: number): SweepSettings {
  const { frequency, wavenumber, direction, ...vary }: Partial<Record<string, Range>> = Object.fromEntries(ranges)
  const varied = ranges.filter(([parameter]) => parameter in vary)
  return { vary: varied.length > 0 ? Object.fromEntries(varied) : undefined, frequency, wavenumber, direction, angles }
}

const withoutUndefined = (settings: SweepSettings): SweepSettings =>
  Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined))

/** A plot needs its values in order, though a file may list them in any. */
function plottable(values: number[]): number[] {
  const isMonotonic = values.every((value, i) => i === 0 || (value - values[i - 1]) * (values[1] - values[0]) > 0)
  return isMonotonic ? values : inOrder(values)
}

/** The scene's sweeps, and the settings of the one on show. */
export const useSweepSetupStore = defineStore('sweep-setup', () => {
  const scenes = useSceneStore()
  const isEmpty = computed(() => scenes.scene.obstacles.length === 0)
  const suits = (id: SweepKindId): boolean => SWEEP_KINDS[id].suits?.(scenes.scene) ?? true

  /** Ranges that suit the scene as it is, but for those that are `kept`. */
  function offeredSettings(id: SweepKindId, number?: Variable, kept = new Map<string, Range>()): SweepSettings {
    const { variables, keepsFarField } = SWEEP_KINDS[id]
    const ranges = variables(scenes.scene, number).map((variable): [string, Range] => [
      variable.parameter,
      kept.get(variable.parameter) ?? offeredRange(variable),
    ])
    return settingsOf(ranges, keepsFarField ? Math.round(360 / Math.min(1, angleStep(scenes.scene, 2))) : undefined)
  }

  const saved = useSavedAnalyses(
    'sweep',
    () => withoutUndefined(offeredSettings(defaultKinds(scenes.scene).find(suits) ?? 'wavenumber')),
    SWEEP_JOB,
  )
  const ranges = computed(() => rangesOf(saved.selected))
  const axes = computed((): SweptAxis[] =>
    ranges.value.map(({ parameter, range }) => ({ variable: variableOf(scenes, parameter), form: formOf(range) })),
  )
  const angles = computed(() => saved.selected.angles)
  const kind = computed(() =>
    kindOf(
      ranges.value.map(({ parameter }) => parameter),
      angles.value !== undefined,
    ),
  )

  /** The number of the scene or the parameter that is swept, in the kinds that have one. */
  const number = computed(() => (kind.value?.startsWith('number') ? axes.value[0].variable : undefined))
  const owners = computed(() => (number.value ? numberOwners(scenes) : []))
  const owner = computed(() => number.value && ownerOf(owners.value, number.value.parameter))
  const numbers = computed(() => owner.value?.numbers() ?? [])

  function change(settings: SweepSettings): void {
    saved.update('change sweep', (draft) => {
      for (const [key, value] of Object.entries(settings)) {
        if (value === undefined) Reflect.deleteProperty(draft, key)
        else if (JSON.stringify(value) !== JSON.stringify(Reflect.get(draft, key))) Reflect.set(draft, key, value)
      }
      // Curves that were measured against another quantity would mislead.
      if (rangesOf(draft)[0]?.parameter !== ranges.value[0]?.parameter)
        for (const curve of draft.measured ?? []) curve.hidden = true
    })
  }

  /**
   * A kind that sweeps a number takes `parameter`, or else the first number of `ownerPath`, the present one or the
   * scene's first. Ranges that it shares with the present kind are kept, but a map's directions are coarser than a curve's.
   */
  function choose(id: SweepKindId, ownerPath?: string, parameter?: string): void {
    const all = id.startsWith('number') ? numberOwners(scenes) : []
    const firstOf = (path?: string): Variable | undefined => all.find((each) => each.path === path)?.numbers()[0]
    const chosen = parameter
      ? variableOf(scenes, parameter)
      : (firstOf(ownerPath) ?? number.value ?? firstOf(all[0]?.path))
    const kept = new Map(ranges.value.map(({ parameter, range }) => [parameter, range]))
    kept.delete('direction')
    change(offeredSettings(id, chosen, kept))
  }

  function setRange(parameter: string, form: RangeForm): void {
    const next = ranges.value.map((axis): [string, Range] => [
      axis.parameter,
      axis.parameter === parameter ? rangeOf(form) : axis.range,
    ])
    change(settingsOf(next, angles.value))
  }

  function resetRanges(): void {
    if (kind.value) change(offeredSettings(kind.value, number.value))
  }

  const plan = computed((): SweepPlan | { refusal: string } => {
    if (isEmpty.value) return { refusal: 'Draw an obstacle first.' }
    try {
      const sweep = sweepFrom(saved.selected)
      for (const axis of sweep.axes) axis.values = plottable(axis.values)
      // Setting a gap takes iteration, which is too slow for every step of a drag. The solver checks it in any case.
      if (!sweep.axes.some(({ parameter }) => parameter.endsWith('.gap'))) checkSweep(scenes.document, sweep)
      return { sweep, variables: axes.value.map(({ variable }) => variable) }
    } catch (error) {
      const [{ message }] = rethrowUnless(InputError, error).issues
      // The command's message for a number that is gone explains how to write a path.
      const gone = axes.value.find(
        ({ variable }) => /[.[]/.test(variable.parameter) && message.includes(variable.parameter),
      )
      return {
        refusal: gone
          ? `The scene no longer has this number: ${gone.variable.label}. Choose another.`
          : asSentence(message),
      }
    }
  })

  return {
    saved,
    isEmpty,
    suits,
    kind,
    owners,
    owner,
    numbers,
    number,
    axes,
    angles,
    choose,
    setRange,
    setAngles: (count: number): void => change({ angles: count }),
    resetRanges,
    plan,
  }
})
