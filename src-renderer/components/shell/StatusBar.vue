<script setup lang="ts">
import { computed } from 'vue'
import { TOOLS } from '../../canvas/tools'
import { useSolutionStore } from '../../stores/solution'
import { useToolStore } from '../../stores/tool'
import { useViewStore } from '../../stores/view'
import { METHOD_LABELS } from '../../scene/kinds'
import { formatCount, formatDuration, formatFixed, lengthUnitFor } from '../../units/format'

const tools = useToolStore()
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
  if (!solutions.current) return ''
  const { method, unknowns, seconds } = solutions.current.result
  return `${METHOD_LABELS[method]} · ${formatCount(unknowns)} unknowns · ${formatDuration(seconds)}`
})
</script>

<template>
  <footer class="status-bar note">
    <span class="hint truncated">
      <b>{{ TOOLS[tools.id].label }}</b>
      {{ TOOLS[tools.id].hint }}
    </span>
    <span class="coordinates">{{ coordinates }}</span>
    <span class="effort truncated">{{ effort }}</span>
  </footer>
</template>

<style scoped>
.status-bar {
  display: flex;
  gap: 24px;
  align-items: center;
  padding: 0 12px;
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
  width: calc(var(--results-width) - 24px);
  text-align: right;
}
</style>
