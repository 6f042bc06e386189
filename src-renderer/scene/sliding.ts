import { onUnmounted } from 'vue'
import { useSceneStore } from './scene-store'

/** Makes one undoable step of a slider's travel. */
export function useSliding(label = 'change shape'): { slide(): void; rest(): void } {
  const scenes = useSceneStore()
  let sliding = false

  function slide(): void {
    sliding = true
    scenes.beginGesture(label)
  }

  function rest(): void {
    if (sliding) scenes.endGesture()
    sliding = false
  }

  onUnmounted(rest)
  return { slide, rest }
}
