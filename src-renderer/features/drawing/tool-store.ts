import { defineStore } from 'pinia'
import { shallowRef, watchSyncEffect } from 'vue'
import { TOOLS, type ToolId } from './tools'
import type { ToolSession } from './tools/tool'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useSnappingStore } from './snapping-store'

/** The canvas tool in hand, and its work in progress. */
export const useToolStore = defineStore('tool', () => {
  const selection = useSelectionStore()
  const id = shallowRef<ToolId>('select')
  const session = shallowRef<ToolSession>(start('select'))

  function start(tool: ToolId): ToolSession {
    return TOOLS[tool].start((next = 'select') => choose(next))
  }

  function choose(tool: ToolId): void {
    session.value.cancel?.()
    selection.vertex = null
    useSnappingStore().clear()
    id.value = tool
    session.value = start(tool)
  }

  // Only the tool for points shows the selected point, but undo can bring one back with any tool in hand.
  watchSyncEffect(() => {
    if (selection.vertex !== null && id.value !== 'points') selection.vertex = null
  })

  return { id, session, choose }
})
