import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { bandOfScene, scenesAcross, summedMap } from '@shared/analyses/bands/band-map'
import type { Band } from '@shared/analyses/bands/bands'
import type { Scene } from '@shared/document/schema'
import { unlessIssues } from '@shared/input-error'
import { wavesKey } from '@shared/model/physics-key'
import type { FieldMap, FieldWindow } from '@shared/solver-api'
import { useSceneStore } from '@renderer/scene/scene-store'
import { connectToWorker } from '@renderer/solver/connect'
import { draftOf } from '@renderer/solver/drafter'
import { Interrupted, type RemoteSolution } from '@renderer/solver/solver-client'
import { useSettingsStore } from '@renderer/ui/settings-store'

/** A band's tones, in a worker of their own so that the live solve goes on. */
interface SolvedTones {
  key: string
  sample(window: FieldWindow): Promise<FieldMap>
  end(): void
}

/** The map of insertion loss over the third octave about the scene's frequency. */
export const useBandMapStore = defineStore('band-map', () => {
  const scenes = useSceneStore()
  const settings = useSettingsStore()
  const isWanted = ref(false)
  /** Set while the map is of a band. */
  const band = computed(() =>
    isWanted.value && settings.fieldQuantity === 'loss' ? bandOfScene(scenes.scene) : undefined,
  )
  /** How many tones are solved, while they are being solved. */
  const solvedCount = ref<number | null>(null)
  let tones: SolvedTones | undefined

  function solveTones(scene: Scene, across: Band): SolvedTones {
    let stop: (error: Error) => void = () => {}
    const stopped = new Promise<never>((_, reject) => (stop = reject))
    const { api, terminate } = connectToWorker(stop)
    async function solveAll(): Promise<RemoteSolution[]> {
      const solutions: RemoteSolution[] = []
      // A draft's tolerance is finer than a map's colours.
      for (const tone of scenesAcross(draftOf(scene), across)) {
        solvedCount.value = solutions.length
        const { result, solution } = unlessIssues(await api.solve(tone, { angles: 1 }))
        if (!result.converged && result.errorEstimate !== null) throw new Error(result.warnings[0])
        solutions.push(solution)
      }
      return solutions
    }
    const own: SolvedTones = {
      key: wavesKey(scene),
      async sample(window) {
        const maps = Promise.all((await solved).map((solution) => solution.fieldMap(window)))
        return summedMap(await Promise.race([maps, stopped]))
      },
      end() {
        stop(new Interrupted())
        terminate()
      },
    }
    const solved = Promise.race([solveAll(), stopped]).finally(() => tones === own && (solvedCount.value = null))
    return own
  }

  function forget(): void {
    tones?.end()
    tones = undefined
    solvedCount.value = null
  }

  /** Throws Interrupted if the scene changes meanwhile, or the band is no longer wanted. */
  function sample(scene: Scene, window: FieldWindow): Promise<FieldMap> {
    if (!band.value) return Promise.reject(new Interrupted())
    if (tones?.key !== wavesKey(scene)) {
      forget()
      tones = solveTones(scene, band.value)
    }
    return tones.sample(window)
  }

  watch(() => band.value && wavesKey(scenes.scene), forget, { flush: 'sync' })
  watch(
    () => scenes.loads,
    () => (isWanted.value = false),
  )

  return { isWanted, band, solvedCount, sample }
})
