<script setup lang="ts">
import AdvancedSection from './advanced/AdvancedSection.vue'
import GeometrySwitch from './GeometrySwitch.vue'
import ItemInspector from './ItemInspector.vue'
import ItemList from './ItemList.vue'
import SolverSection from './SolverSection.vue'
import SourceSection from './SourceSection.vue'
import WaveSection from './WaveSection.vue'
</script>

<template>
  <aside aria-label="Properties">
    <GeometrySwitch />
    <WaveSection />
    <SourceSection />
    <ItemList />
    <ItemInspector />
    <div class="foot">
      <SolverSection />
      <AdvancedSection />
    </div>
  </aside>
</template>

<style scoped>
aside {
  display: flex;
  flex-direction: column;
}

aside > * {
  flex: none;
}

/* The least used sections are those that a long inspector pushes out of sight. */
aside > .foot {
  position: relative;
  top: -1px;
  margin-top: auto;
  border-top: 1px solid var(--border);
}

.foot > section:last-child {
  border-bottom: 0;
}
</style>
