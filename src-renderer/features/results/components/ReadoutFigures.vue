<script setup lang="ts">
import { readoutText, type Performance, type Readout } from '@shared/results/readouts'

defineProps<{ readouts: Readout[]; performance: Performance; brief?: boolean }>()
</script>

<template>
  <dl class="figures">
    <div v-for="readout in readouts" :key="readout.id" :title="readout.label">
      <dt>{{ brief ? readout.brief : readout.label }}</dt>
      <dd>{{ readoutText(readout, performance) }}</dd>
    </div>
  </dl>
</template>
