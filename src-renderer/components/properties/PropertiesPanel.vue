<script setup lang="ts">
import ItemInspector from './ItemInspector.vue'
import ItemList from './ItemList.vue'
import SolverSection from './SolverSection.vue'
import SourceSection from './SourceSection.vue'
import WaveSection from './WaveSection.vue'
</script>

<template>
  <aside aria-label="Properties">
    <WaveSection />
    <SourceSection />
    <SolverSection />
    <ItemList />
    <ItemInspector />
  </aside>
</template>
