<script setup lang="ts">
import { shortcutSections } from '@renderer/app/commands/shortcut-sheet'
import { formatShortcut } from '@renderer/ui/commands/shortcuts'
import ModalDialog from '@renderer/ui/controls/ModalDialog.vue'

const sections = shortcutSections()
</script>

<template>
  <ModalDialog title="Keyboard shortcuts" help="keys">
    <!-- It takes the focus so that the keys can scroll it. -->
    <div class="columns" role="group" aria-label="Shortcuts" tabindex="0">
      <section v-for="{ title, rows } in sections" :key="title">
        <h3>{{ title }}</h3>
        <dl>
          <div v-for="{ label, shortcut } in rows" :key="label">
            <dt>{{ label }}</dt>
            <dd>
              <kbd>{{ formatShortcut(shortcut) }}</kbd>
            </dd>
          </div>
        </dl>
      </section>
    </div>
  </ModalDialog>
</template>

<style scoped>
.columns {
  width: min(1040px, 86vw);
  outline: none;
  columns: 230px;
  column-gap: 32px;
}

section {
  padding-bottom: 14px;
  break-inside: avoid;
}

h3 {
  margin-bottom: 3px;
  font-size: 12px;
  font-weight: 620;
}

dl div {
  display: flex;
  gap: 12px;
  align-items: center;
  justify-content: space-between;
  min-height: 22px;
  color: var(--text-soft);
}

kbd {
  padding: 1px 6px;
  border-radius: 4px;
  background: var(--field);
  color: var(--text);
  font: 11px var(--font);
  white-space: nowrap;
}
</style>
