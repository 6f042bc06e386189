<script setup lang="ts">
import { MenubarContent, MenubarMenu, MenubarRoot, MenubarTrigger } from 'reka-ui'
import { computed } from 'vue'
import { keepFocusFromMenuTitle } from '@renderer/ui/commands/focus'
import { menus } from '@renderer/app/commands/menus'
import MenuEntries from './MenuEntries.vue'

const shown = computed(menus)
</script>

<template>
  <MenubarRoot class="menu-bar" aria-label="Menus">
    <MenubarMenu v-for="menu in shown" :key="menu.label">
      <MenubarTrigger class="button labelled">{{ menu.label }}</MenubarTrigger>
      <MenubarContent class="menu floating" align="start" :side-offset="4" @close-auto-focus="keepFocusFromMenuTitle">
        <MenuEntries :menu="menu" />
      </MenubarContent>
    </MenubarMenu>
  </MenubarRoot>
</template>

<!-- Not scoped: the library renders the menus in wrappers of its own. -->
<style>
.menu-bar {
  display: flex;
}

.menu-bar .button[data-state='open'] {
  background: var(--hover);
}

.menu {
  z-index: 10;
  min-width: 210px;
  max-height: calc(100vh - 48px);
  padding: 4px;
  overflow-y: auto;
  outline: none;
}

.menu-item {
  display: flex;
  gap: 8px;
  align-items: center;
  height: 26px;
  white-space: nowrap;
  padding: 0 10px 0 8px;
  border-radius: 4px;
  outline: none;
}

.menu-item[data-highlighted],
.menu-item[data-state='open'] {
  background: var(--accent-soft);
}

.menu-item:focus-visible {
  box-shadow: inset 0 0 0 1px var(--accent);
}

.menu-item[data-disabled] {
  opacity: 0.45;
}

.menu-item kbd {
  margin-left: auto;
  padding-left: 24px;
  color: var(--text-soft);
  font: inherit;
}

.menu-icon {
  display: flex;
  width: 14px;
  color: var(--text-soft);
}

.menu-rule {
  height: 1px;
  margin: 4px;
  background: var(--border);
}
</style>
