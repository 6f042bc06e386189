<script setup lang="ts">
import HelpLink from '@renderer/ui/controls/HelpLink.vue'
import { computed } from 'vue'
import { formatShare } from '@shared/analyses/grid/wording'
import { HEIGHT_TOLERANCE, MEASURE_NAMES, SQUARE_TOLERANCE } from '@shared/grid/quality'
import { formatCount } from '@shared/units/format'
import { useGridStore } from '@renderer/features/grid/grid-store'
import GridStatus from './GridStatus.vue'
import MeasureRow from './MeasureRow.vue'

const grids = useGridStore()
const summary = computed(() => grids.shown?.quality.summary)
</script>

<template>
  <aside aria-label="Grid quality" :aria-busy="grids.state === 'generating'">
    <GridStatus />
    <!-- Only the grid that was asked for has its numbers shown in full strength. -->
    <div v-if="grids.shown && summary" class="quality" :class="{ stale: !grids.current }">
      <dl class="figures">
        <div>
          <dt>Folded cells</dt>
          <dd>{{ formatCount(summary.foldedCells) }}</dd>
        </div>
        <div title="The share of the cells on the wall that stand this near to square on it">
          <dt>Wall within {{ SQUARE_TOLERANCE }}°</dt>
          <dd>{{ formatShare(summary.squareShare) }}</dd>
        </div>
        <div v-if="summary.heightShare !== null" title="The share of the cells on the wall this near the first height">
          <dt>Height within {{ formatShare(HEIGHT_TOLERANCE) }}</dt>
          <dd>{{ formatShare(summary.heightShare) }}</dd>
        </div>
      </dl>
      <HelpLink topic="gridQuality" />
      <div class="measures">
        <MeasureRow v-for="measure in MEASURE_NAMES" :key="measure" :measure="measure" :measured="grids.shown" />
      </div>
    </div>
  </aside>
</template>

<style scoped>
aside,
.quality {
  display: flex;
  flex-direction: column;
}

.quality,
.measures {
  flex: 1;
}

.quality {
  position: relative;
}

.figures {
  grid-auto-columns: auto;
  padding: 7px 24px 7px 12px;
}

.help {
  position: absolute;
  top: 3px;
  right: 3px;
}

.measures {
  display: grid;
  grid-auto-rows: 1fr;
}
</style>
