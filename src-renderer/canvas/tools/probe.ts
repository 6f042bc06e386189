import { LocateFixed } from '@lucide/vue'
import { useSceneStore } from '../../stores/scene'
import { snapPoint } from '../viewport'
import type { Tool } from './tool'

export const probeTool: Tool = {
  label: 'Probe',
  icon: LocateFixed,
  shortcut: 'P',
  hint: 'Click where the field should be reported. Hold Shift to place several.',
  start: (finish) => ({
    press({ point, view, shift }) {
      useSceneStore().addProbe(snapPoint(view, point))
      if (!shift) finish()
    },
  }),
}
