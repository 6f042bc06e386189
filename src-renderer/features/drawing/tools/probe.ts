import { LocateFixed } from '@lucide/vue'
import { boundsOf } from '@shared/geometry/bounds'
import { add, type Vec } from '@shared/geometry/vec'
import { tidyPair } from '@renderer/scene/arrange'
import { stepToFreePlace } from '@renderer/scene/copies'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSnappingStore } from '@renderer/features/drawing/snapping-store'
import { useViewStore } from '@renderer/canvas/view-store'
import { defaultSize, shortPoint } from '@renderer/canvas/ruling'
import { targetsOf } from '@renderer/features/drawing/snap'
import type { Pointer, Tool } from './tool'

export const probeTool: Tool = {
  label: 'Probe',
  icon: LocateFixed,
  shortcut: 'P',
  hint: 'Click where the field should be reported, or press Enter. Hold Shift to place several.',
  start(finish) {
    const scenes = useSceneStore()
    const snap = (pointer: Pointer): Vec => useSnappingStore().point(pointer, targetsOf(scenes.scene))
    return {
      move: snap,
      press(pointer) {
        scenes.addProbe(tidyPair(snap(pointer)))
        if (!pointer.shift) finish()
      },
      confirm() {
        const { viewport } = useViewStore()
        const middle = shortPoint(viewport, viewport.centre)
        scenes.addProbe(tidyPair(add(middle, stepToFreePlace(scenes.scene, boundsOf([middle]), defaultSize(viewport)))))
        finish()
      },
    }
  },
}
