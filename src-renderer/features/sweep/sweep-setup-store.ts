import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { checkSweep } from '@shared/analyses/sweep/parameters'
import type { SweepPlan } from '@shared/analyses/sweep/run'
import { ownersOf } from '@shared/analyses/sweep/scene-numbers'
import { steppedValues, type Sweep } from '@shared/analyses/sweep/sweep'
import type { Range, Variable } from '@shared/analyses/sweep/variable'
import { InputError } from '@shared/input-error'
import { asSentence } from '@shared/text/wording'
import { useSceneStore } from '@renderer/scene/scene-store'
import { angleStep, SWEEP_KINDS, type SweepKindId } from './kinds'

const FALLBACKS: SweepKindId[] = ['direction', 'frequency']

/** What the next sweep will be. A choice that the scene no longer allows gives way to one that it does. */
export const useSweepSetupStore = defineStore('sweep-setup', () => {
  const scenes = useSceneStore()
  const chosen = ref<{ kind: SweepKindId; owner?: string; parameter?: string; angles?: number }>({ kind: 'direction' })
  const ranges = ref<Record<string, Range>>({})

  const suits = (id: SweepKindId): boolean => SWEEP_KINDS[id].suits?.(scenes.scene) ?? true
  const kind = computed(() => [chosen.value.kind, ...FALLBACKS].find(suits) ?? 'wavenumber')
  const owners = computed(() => (kind.value === 'number' ? ownersOf(scenes.scene) : []))
  const owner = computed(() => owners.value.find(({ path }) => path === chosen.value.owner) ?? owners.value.at(0))
  const numbers = computed(() => owner.value?.numbers() ?? [])
  const number = computed(
    () => numbers.value.find(({ parameter }) => parameter === chosen.value.parameter) ?? numbers.value.at(0),
  )
  const isEmpty = computed(() => scenes.scene.obstacles.length === 0)
  const variables = computed(() => (isEmpty.value ? [] : SWEEP_KINDS[kind.value].variables(scenes.scene, number.value)))
  const angles = computed(() => {
    if (!SWEEP_KINDS[kind.value].keepsFarField || isEmpty.value) return undefined
    return chosen.value.angles ?? Math.round(360 / Math.min(1, angleStep(scenes.scene, 2)))
  })

  /** A map is coarser than a curve over the same variable, so each keeps its own range. */
  const keyOf = ({ parameter }: Variable): string => `${kind.value} ${parameter}`
  const rangeOf = (variable: Variable): Range => ranges.value[keyOf(variable)] ?? variable.range

  function setRange(variable: Variable, change: Partial<Range>): void {
    ranges.value[keyOf(variable)] = { ...rangeOf(variable), ...change }
  }

  /** Offered ranges follow the scene. One that has been run must not, or clicking a point would move it. */
  function holdRanges(): void {
    for (const variable of variables.value) setRange(variable, {})
  }

  function resetRanges(): void {
    ranges.value = {}
    chosen.value.angles = undefined
  }

  watch(() => scenes.loads, resetRanges, { flush: 'sync' })

  const plan = computed((): SweepPlan | { refusal: string } => {
    if (isEmpty.value) return { refusal: 'Draw an obstacle first.' }
    try {
      const axes = variables.value.map((variable) => {
        const { from, to, step } = rangeOf(variable)
        return { parameter: variable.parameter, values: steppedValues(from, to, step) }
      })
      const sweep: Sweep = { axes, ...(angles.value && { angles: angles.value }) }
      // Trying a number out can be slow, as a gap is, and this runs at every step of a drag.
      if (kind.value !== 'number') checkSweep(scenes.scene, sweep)
      return { sweep, variables: variables.value }
    } catch (error) {
      if (error instanceof InputError) return { refusal: asSentence(error.message) }
      throw error
    }
  })

  return {
    chosen,
    suits,
    kind,
    owners,
    owner,
    numbers,
    number,
    variables,
    angles,
    rangeOf,
    setRange,
    holdRanges,
    resetRanges,
    plan,
  }
})
