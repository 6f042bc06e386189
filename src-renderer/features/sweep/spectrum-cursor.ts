import { computed, type ComputedRef } from 'vue'
import { isSpectral, sceneAt, spectralValueAt } from '@shared/analyses/sweep/parameters'
import type { SweepRun } from '@shared/analyses/sweep/run'
import { wavenumberOf } from '@shared/document/quantities'
import { extremesOf } from '@shared/figures/chart'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { useSweepStore } from './sweep-store'

export interface SpectrumCursor {
  /** The scene's own value on the sweep's axis, with that axis's ends. Null unless a spectrum of this scene is on show. */
  place: ComputedRef<{ value: number; ends: [number, number] } | null>
  begin(): void
  moveTo(value: number): void
  end(): void
}

/** Sets the scene's frequency along a spectrum, as one undoable edit. Meanwhile reduced models give its drafts. */
export function useSpectrumCursor(): SpectrumCursor {
  const scenes = useSceneStore()
  const sweeps = useSweepStore()
  const solutions = useSolutionStore()
  const run = computed((): SweepRun | null => {
    const axes = sweeps.run?.sweep.axes ?? []
    return axes.length === 1 && isSpectral(axes[0].parameter) && axes[0].values.length > 1 && !sweeps.stale
      ? sweeps.run
      : null
  })
  const place = computed(() => {
    if (!run.value) return null
    const [{ parameter, values }] = run.value.sweep.axes
    return { value: spectralValueAt(parameter, scenes.scene.wave), ends: extremesOf(values) }
  })
  const sceneWith = (value: number): SweepRun['scene'] =>
    sceneAt(scenes.scene, { axes: [{ parameter: run.value?.sweep.axes[0].parameter ?? '', values: [value] }] }, 0)

  return {
    place,
    begin() {
      if (!place.value) return
      solutions.followSpectrum(extremesOf(place.value.ends.map((end) => wavenumberOf(sceneWith(end).wave))))
      scenes.beginGesture('set frequency')
    },
    moveTo(value) {
      if (!place.value) return
      const [least, most] = place.value.ends
      scenes.put('set frequency', sceneWith(Math.min(most, Math.max(least, value))))
    },
    end() {
      solutions.followSpectrum(undefined)
      scenes.endGesture()
    },
  }
}
