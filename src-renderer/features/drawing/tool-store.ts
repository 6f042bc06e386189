import { defineStore } from 'pinia'
import { shallowRef, watch, watchSyncEffect } from 'vue'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useSnappingStore } from './snapping-store'
import { TOOLS, type ToolId } from './tools'
import type { ToolSession } from './tools/tool'

/** The canvas tool in hand, and its work in progress. */
export const useToolStore = defineStore('tool', () => {
  const scenes = useSceneStore()
  const selection = useSelectionStore()
  const id = shallowRef<ToolId>('select')
  const session = shallowRef<ToolSession>(start('select'))

  function start(tool: ToolId): ToolSession {
    return TOOLS[tool].start((next = 'select') => choose(next))
  }

  function choose(tool: ToolId): void {
    session.value.cancel?.()
    begin(tool)
  }

  function begin(tool: ToolId): void {
    selection.vertex = null
    if (['select', 'points', 'edges', 'probe'].includes(tool)) selection.host = null
    useSnappingStore().clear()
    id.value = tool
    session.value = start(tool)
  }

  // Work in progress is dropped and not cancelled, since cancelling would restore parts of the last scene.
  watch(
    () => scenes.loads,
    () => begin('select'),
    { flush: 'sync' },
  )

  // Only the tool for points shows the selected point, but undo can bring one back with any tool in hand.
  watchSyncEffect(() => {
    if (selection.vertex !== null && id.value !== 'points') selection.vertex = null
    if (selection.edges.length > 0 && id.value !== 'edges') selection.edges = []
  })

  return { id, session, choose }
})
