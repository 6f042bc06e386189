import { defineStore } from 'pinia'
import { shallowRef, watchEffect } from 'vue'
import { useNoticeStore } from '@renderer/ui/notices-store'
import { usePinStore } from './pins-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'

interface AwaitedPin {
  sceneKey: string
  /** Empty for the usual name. */
  name: string
  /** Set until the name's field loses the focus, so that the field does not vanish while the user types. */
  isBeingNamed: boolean
}

/** A pin that was asked for before there was a result. It is named at once, and made when the solve ends. */
export const useAwaitedPinStore = defineStore('awaited-pin', () => {
  const notices = useNoticeStore()
  const pins = usePinStore()
  const scenes = useSceneStore()
  const solutions = useSolutionStore()
  const awaited = shallowRef<AwaitedPin | null>(null)

  /** Always ends in a field for the name, since the name is what the user types next. */
  function request(): void {
    if (scenes.inGesture) return
    if (pins.present >= 0) pins.naming = pins.present
    else if (pins.canPin) pins.add()
    else {
      awaited.value = { sceneKey: solutions.sceneKey, name: awaited.value?.name ?? '', isBeingNamed: true }
      if (!solutions.busy) void solutions.solve()
    }
  }

  function update(change: Partial<AwaitedPin>): void {
    awaited.value &&= { ...awaited.value, ...change }
  }

  function giveUp(detail: string): void {
    awaited.value = null
    notices.show({ tone: 'error', title: 'Nothing was pinned', detail })
  }

  watchEffect(() => {
    if (!awaited.value || awaited.value.isBeingNamed || scenes.inGesture) return
    const { sceneKey, name } = awaited.value
    if (sceneKey !== solutions.sceneKey) giveUp('The scene changed before it was solved.')
    else if (solutions.current) {
      awaited.value = null
      void notices.attempt('Could not pin the result', () => pins.add(name))
      pins.naming = null
    } else if (!solutions.busy) giveUp('The scene has no result.')
  })

  return { awaited, request, update, cancel: (): void => void (awaited.value = null) }
})
