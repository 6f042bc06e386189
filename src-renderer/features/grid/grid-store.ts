import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { missingObstacleMessage } from '@shared/analyses/grid/order'
import type { GridOrder, MeasuredGrid } from '@shared/grid/generation'
import type { Issue } from '@shared/input-error'
import { useSceneStore } from '@renderer/scene/scene-store'
import { messageOf } from '@renderer/ui/notices-store'
import { useWorkspaceStore } from '@renderer/ui/workspace-store'
import { connectToGridWorker } from '@renderer/solver/connect-grid'
import { GridClient } from './grid-client'
import { useGridSettingsStore } from './settings-store'

export interface ShownGrid extends MeasuredGrid {
  order: GridOrder
}

export type GridState = 'empty' | 'generating' | 'ready' | 'refused' | 'failed' | 'stopped'

/** How an order ended, if it gave no grid. */
interface Ending {
  order: GridOrder
  state: 'refused' | 'failed' | 'stopped'
  issues: Issue[]
}

const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b)

/** Keeps a body-fitted grid in step with the scene while the Grid workspace is open. */
export const useGridStore = defineStore('grid', () => {
  const scenes = useSceneStore()
  const asked = useGridSettingsStore()
  const workspace = useWorkspaceStore()
  /** The latest grid, which may be coarse or belong to an earlier order. */
  const shown = shallowRef<ShownGrid | null>(null)
  const ending = shallowRef<Ending | null>(null)

  /** It keeps its identity through edits that do not concern the grid. */
  const order = computed((before?: GridOrder | null): GridOrder | null => {
    if (!asked.obstacle) return null
    const { shape, position, rotation } = asked.obstacle
    const next = { body: { shape, position, rotation }, settings: asked.settings }
    return [shown.value?.order, before].find((known) => known && isSame(known, next)) ?? next
  })
  /** The grid that was asked for, whole. Only this is exported. */
  const current = computed(() => (shown.value?.isFinal && shown.value.order === order.value ? shown.value : null))
  const ownEnding = computed(() => (ending.value?.order === order.value ? ending.value : null))
  /** Whether the grid on show goes round the obstacle as it now is. */
  const fitsBody = computed(() => shown.value !== null && isSame(shown.value.order.body, order.value?.body))

  const state = computed((): GridState => {
    if (scenes.scene.obstacles.length === 0) return 'empty'
    if (!order.value) return 'refused'
    return current.value ? 'ready' : (ownEnding.value?.state ?? 'generating')
  })
  const issues = computed((): Issue[] => {
    if (order.value) return ownEnding.value?.issues ?? []
    return state.value === 'empty' ? [] : [{ path: ['obstacle'], message: missingObstacleMessage(asked.analysis) }]
  })
  const exportBlockedReason = computed(() => {
    if (current.value) return null
    return state.value === 'generating' ? 'The grid is still being generated.' : 'There is no grid for these settings.'
  })

  const client = new GridClient(connectToGridWorker, {
    onStep(made, step) {
      if (current.value) return
      if ('issues' in step) ending.value = { order: made, state: 'refused', issues: step.issues }
      else shown.value = { ...step, order: made }
    },
    onFailure(made, error) {
      ending.value = { order: made, state: 'failed', issues: [{ path: [], message: messageOf(error) }] }
    },
  })

  function follow(): void {
    if (!order.value) shown.value = null
    if (workspace.id !== 'grid' || !order.value || current.value) return client.stop()
    ending.value = null
    client.follow(order.value)
  }

  function stop(): void {
    client.stop()
    if (order.value) ending.value = { order: order.value, state: 'stopped', issues: [] }
  }

  function finished(): ShownGrid {
    if (!current.value) throw new Error(exportBlockedReason.value ?? undefined)
    return current.value
  }

  watch(
    () => scenes.loads,
    () => {
      client.stop()
      shown.value = null
    },
    { flush: 'sync' },
  )
  watch([order, () => workspace.id, () => scenes.loads], follow, { immediate: true })

  return { shown, current, fitsBody, state, issues, exportBlockedReason, generate: follow, stop, finished }
})
