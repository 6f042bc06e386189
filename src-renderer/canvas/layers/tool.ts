import { useToolStore } from '../../stores/tool'
import type { Layer } from './layer'

/** The work in progress of the tool in hand. */
export const toolLayer: Layer = {
  id: 'tool',
  paint: (frame) => useToolStore().session.paint?.(frame),
}
