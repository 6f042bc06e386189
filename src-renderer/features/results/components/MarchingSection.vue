<script setup lang="ts">
import type { MarchingReport } from '@shared/results/result'
import { marchingFacts } from '@shared/results/marching-facts'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'

defineProps<{ marching: MarchingReport }>()
</script>

<template>
  <PanelSection title="Marching" help="marching">
    <table class="readings">
      <tbody>
        <tr v-for="[name, value] in marchingFacts(marching)" :key="name">
          <th scope="row">{{ name }}</th>
          <td>{{ value }}</td>
        </tr>
      </tbody>
    </table>
  </PanelSection>
</template>
