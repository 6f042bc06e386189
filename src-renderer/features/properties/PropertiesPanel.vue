<script setup lang="ts">
import AdvancedSection from './advanced/AdvancedSection.vue'
import GeometrySwitch from './GeometrySwitch.vue'
import ItemInspector from './ItemInspector.vue'
import ItemList from './ItemList.vue'
import ParameterSection from './parameters/ParameterSection.vue'
import SolverSection from './SolverSection.vue'
import SourceSection from './SourceSection.vue'
import SurroundingsSection from './SurroundingsSection.vue'
import WaveSection from './WaveSection.vue'
</script>

<template>
  <aside aria-label="Properties">
    <GeometrySwitch />
    <SurroundingsSection />
    <WaveSection />
    <SourceSection />
    <ParameterSection />
    <ItemList />
    <div class="inspector"><ItemInspector /></div>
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
aside > .inspector {
  display: grid;
  flex-grow: 1;
  grid-template-columns: minmax(0, 1fr);
}

.inspector > :deep(section) {
  align-content: start;
}

.foot > section:last-child {
  border-bottom: 0;
}
</style>
