import { MAP_TONES } from '@shared/analyses/bands/band-map'
import { onlyRadiates, wavelengthOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { colourField, wavePainter } from '@shared/figures/field/colouring'
import { FIELD_QUANTITIES, type FieldPart, type FieldQuantityId } from '@shared/figures/field/quantities'
import { wavesKey } from '@shared/model/physics-key'
import type { FieldMap, FieldWindow } from '@shared/solver-api'
import { bandsOf, joinBands, planSampling } from '@renderer/canvas/field-sampling'
import { useViewStore } from '@renderer/canvas/view-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { describeFailure } from '@renderer/solver/failure'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { Interrupted } from '@renderer/solver/solver-client'
import { useNoticeStore } from '@renderer/ui/notices-store'
import { useSettingsStore } from '@renderer/ui/settings-store'
import { useWorkspaceStore } from '@renderer/ui/workspace-store'
import { useBandMapStore } from './band-map-store'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'

/** How long the view must rest before it is sampled again. */
const SETTLE_MS = 90
/** A draft's map has this many times fewer samples than the first map of a solution, so that it keeps up with a drag. */
const DRAFT_BURDEN = 4

/** The field over the visible part of the plane, sampled coarsely first and then sharply. */
export const useFieldStore = defineStore('field', () => {
  const solutions = useSolutionStore()
  const settings = useSettingsStore()
  const view = useViewStore()
  const sampled = shallowRef<{ scene: Scene; map: FieldMap } | null>(null)
  const bandMap = useBandMapStore()
  const tones = computed(() => (bandMap.band ? MAP_TONES : 1))
  const state = ref<'ready' | 'sampling' | 'unresolved'>('ready')
  /** The ends of the colour bar, for each part and quantity of this scene's field that has had them typed. */
  const ranges = shallowRef<Partial<Record<`${FieldPart} ${FieldQuantityId}`, [number, number]>>>({})
  const scenes = useSceneStore()
  watch(
    () => scenes.loads,
    () => (ranges.value = {}),
  )
  const typedRangeOf = (part: FieldPart, quantity: FieldQuantityId): [number, number] | undefined =>
    ranges.value[`${part} ${quantity}`]
  const typedRange = computed(() =>
    settings.shownPart === 'none' ? undefined : typedRangeOf(settings.shownPart, settings.fieldQuantity),
  )

  // Without an incident wave there is nothing to lose.
  watch(
    () => settings.fieldQuantity === 'loss' && onlyRadiates(scenes.scene.source),
    (isVoid) => isVoid && (settings.fieldQuantity = 'real'),
  )

  const workspace = useWorkspaceStore()
  const isShown = computed(() => settings.shownPart !== 'none' && workspace.id === 'scattering')
  const wanted = computed(() => (isShown.value ? solutions.current?.scene : undefined))
  const sampledWaves = computed(() => sampled.value && wavesKey(sampled.value.scene))
  const isDrafted = computed(() => sampled.value !== null && sampled.value.map === solutions.draft?.map)
  const stale = computed(
    () => !isDrafted.value && sampledWaves.value !== null && sampledWaves.value !== solutions.sceneWaves,
  )
  const picture = computed(() => {
    if (!sampled.value || settings.shownPart === 'none') return null
    const quantity = FIELD_QUANTITIES[settings.fieldQuantity]
    return colourField(sampled.value.map, settings.shownPart, quantity, settings.theme, typedRange.value)
  })
  const paintWave = computed(() => {
    if (!sampled.value || !picture.value || settings.shownPart === 'none') return null
    const colours = FIELD_QUANTITIES.real.colours[settings.theme]
    return wavePainter(sampled.value.map, settings.shownPart, colours, picture.value.range)
  })

  /** For the part and quantity on show. With none, the range follows the field again. */
  function setRange(range?: [number, number]): void {
    ranges.value = { ...ranges.value, [`${settings.shownPart} ${settings.fieldQuantity}`]: range }
  }

  async function sample(scene: Scene, windows: FieldWindow[], signal: AbortSignal): Promise<void> {
    try {
      for (const window of windows) {
        const bands: FieldMap[] = []
        for (const band of bandsOf(window, tones.value * scene.obstacles.length)) {
          bands.push(
            await (bandMap.band
              ? bandMap.sample(scene, band)
              : solutions.ask(scene, (solved) => solved.fieldMap(band))),
          )
          if (signal.aborted) return
        }
        sampled.value = { scene, map: joinBands(window, bands) }
      }
    } catch (error) {
      if (!(error instanceof Interrupted)) {
        useNoticeStore().show({ tone: 'error', title: 'Could not draw the field', detail: describeFailure(error) })
      }
    }
    if (!signal.aborted) state.value = 'ready'
  }

  // A band's map has no phase, so it cannot stand in for a tone's, nor the other way round.
  watch(tones, () => (sampled.value = null), { flush: 'sync' })

  solutions.mapDraftsOn((scene) =>
    isShown.value && !bandMap.band
      ? planSampling(view.viewport, wavelengthOf(scene), DRAFT_BURDEN * scene.obstacles.length, 1).at(0)
      : undefined,
  )
  watch(
    () => solutions.draft,
    (draft) => draft?.map && (sampled.value = { scene: draft.scene, map: draft.map }),
  )

  // The result is watched too: solving an unchanged scene again interrupts the sampling.
  watch(
    [wanted, () => view.viewport, () => solutions.current?.result, tones],
    ([scene, viewport], _, onCleanup) => {
      state.value = 'ready'
      if (!scene || viewport.width === 0) return
      const windows = planSampling(viewport, wavelengthOf(scene), scene.obstacles.length, tones.value)
      if (windows.length === 0) {
        sampled.value = null
        state.value = 'unresolved'
        return
      }
      state.value = 'sampling'
      const controller = new AbortController()
      const delay = sampled.value?.scene === scene ? SETTLE_MS : 0
      const timer = setTimeout(() => void sample(scene, windows, controller.signal), delay)
      onCleanup(() => {
        clearTimeout(timer)
        controller.abort()
      })
    },
    { immediate: true },
  )
  watch(
    () => solutions.solution === null,
    (empty) => {
      if (empty) sampled.value = null
    },
  )

  return { sampled, picture, paintWave, typedRange, typedRangeOf, stale, state, setRange }
})
