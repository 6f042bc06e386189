<script setup lang="ts">
import { useWorkspaceStore } from '@renderer/ui/workspace-store'
import { computed } from 'vue'
import { TOOLS } from '@renderer/features/drawing/tools'
import { COMMANDS } from '@renderer/app/commands'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { useToolStore } from '@renderer/features/drawing/tool-store'
import { useViewStore } from '@renderer/canvas/view-store'
import { METHOD_LABELS } from '@shared/text/method-names'
import { formatCount, formatDuration, formatFixed, lengthUnitFor } from '@shared/units/format'
import { QUANTITIES } from '@shared/units/quantities'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'

const tools = useToolStore()
const workspace = useWorkspaceStore()
const view = useViewStore()
const solutions = useSolutionStore()

const coordinates = computed(() => {
  if (!view.pointer) return ''
  const { scale, width } = view.viewport
  const unit = lengthUnitFor(width / scale / 2)
  const decimals = Math.max(0, Math.ceil(Math.log10(scale * unit.metres)))
  const [x, y] = [view.pointer.x, view.pointer.y].map((metres) => formatFixed(metres / unit.metres, decimals))
  return `${x}, ${y} ${unit.symbol}`
})

const effort = computed(() => {
  if (!solutions.current || workspace.id !== 'scattering') return ''
  const { method, unknowns, seconds } = solutions.current.result
  return `${METHOD_LABELS[method]} · ${formatCount(unknowns)} unknowns · ${formatDuration(seconds)}`
})

const units = computed(() => `${QUANTITIES.length.symbol}, ${QUANTITIES.frequency.symbol}`)
</script>

<template>
  <footer class="status-bar note">
    <span class="hint truncated" :title="TOOLS[tools.id].hint">
      <b>{{ TOOLS[tools.id].label }}</b>
      {{ TOOLS[tools.id].hint }}
    </span>
    <span class="coordinates">{{ coordinates }}</span>
    <span class="effort truncated">{{ effort }}</span>
    <CommandButton class="small" :command="COMMANDS['display-units']" :aria-label="`Display units: ${units}`">{{
      units
    }}</CommandButton>
  </footer>
</template>

<style scoped>
.status-bar {
  display: flex;
  gap: 16px;
  align-items: center;
  padding: 0 6px 0 12px;
  border-top: 1px solid var(--border);
}

.hint {
  flex: 1;
}

b {
  margin-right: 6px;
  color: var(--text-soft);
  font-weight: 600;
}

.coordinates {
  font-variant-numeric: tabular-nums;
}

.effort {
  text-align: right;
}
</style>
