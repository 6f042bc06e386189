import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { Vec } from '@shared/geometry/vec'
import { snapped, snappedAngle, unsnapped, type Snap, type Targets } from './snap'
import type { Pointer } from './tools/tool'
import { persisted } from '@renderer/host/persisted'
import { roundTo } from '@shared/units/rounding'

/** Whether the tools snap, and the last snap, which the canvas marks. */
export const useSnappingStore = defineStore('snapping', () => {
  const enabled = persisted('snapping', true, (value) => typeof value === 'boolean')
  const mark = shallowRef<Snap | null>(null)

  const isOn = ({ free }: Pick<Pointer, 'free'>): boolean => enabled.value && !free

  function show(snap: Snap): Vec {
    mark.value = snap
    return snap.point
  }

  function point(pointer: Pointer, targets: Targets, neighbours: Vec[] = []): Vec {
    const { view } = pointer
    return show(isOn(pointer) ? snapped(view, pointer.point, targets, neighbours) : unsnapped(view, pointer.point))
  }

  /** In degrees. */
  function angle(pointer: Pick<Pointer, 'free' | 'shift'>, value: number): number {
    return isOn(pointer) || pointer.shift ? snappedAngle(value, pointer.shift) : roundTo(value, 0.1)
  }

  function clear(): void {
    mark.value = null
  }

  return { enabled, mark, isOn, show, point, angle, clear }
})
