<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { nextTick, useTemplateRef } from 'vue'
import { useParameterStore } from '@renderer/scene/parameters-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { provideOwner } from '@renderer/ui/controls/formula-context'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import { useNoticeStore } from '@renderer/ui/notices-store'
import ParameterRow from './ParameterRow.vue'
import VariantList from './VariantList.vue'

const scenes = useSceneStore()
const parameters = useParameterStore()
const list = useTemplateRef('list')
provideOwner(() => ['parameters'])

/** The new name is offered for typing over. */
async function add(): Promise<void> {
  await useNoticeStore().attempt('Could not add a parameter', parameters.add)
  await nextTick()
  const name = list.value?.querySelector<HTMLInputElement>(':scope > :last-child input')
  name?.focus()
  name?.select()
}
</script>

<template>
  <PanelSection
    title="Parameters"
    help="parameters"
    :class="{ empty: parameters.names.length === 0 }"
    foldable
    :aside="parameters.names.length > 0 ? 'in m, Hz and °' : undefined"
  >
    <template #actions>
      <button
        type="button"
        class="button small"
        title="Add a named number, for formulas in any field"
        aria-label="Add parameter"
        @click="add"
      >
        <Plus :size="14" />
      </button>
    </template>
    <template v-if="parameters.names.length > 0">
      <div ref="list" class="list">
        <!-- By place, so that a row keeps the focus when it is renamed. -->
        <ParameterRow v-for="(name, i) in parameters.names" :key="`${scenes.loads} ${i}`" :name="name" />
      </div>
      <VariantList />
    </template>
  </PanelSection>
</template>

<style scoped>
.list {
  display: grid;
  gap: 4px;
  max-height: 40vh;
  /* Leaves room for the focus rings, which the scrolling would cut. */
  margin: -2px;
  padding: 2px;
  overflow-y: auto;
}

section.empty {
  padding-bottom: 5px;
}
</style>
