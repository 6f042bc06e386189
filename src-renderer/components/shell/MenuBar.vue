<script setup lang="ts">
import { Check } from '@lucide/vue'
import { MenubarContent, MenubarItem, MenubarMenu, MenubarRoot, MenubarSeparator, MenubarTrigger } from 'reka-ui'
import { MENUS } from '../../commands/menus'
import { isEnabled, runCommand } from '../../commands/run'
import { formatShortcut } from '../../commands/shortcuts'
</script>

<template>
  <MenubarRoot class="menu-bar">
    <MenubarMenu v-for="menu in MENUS" :key="menu.label">
      <MenubarTrigger class="button labelled">{{ menu.label }}</MenubarTrigger>
      <MenubarContent class="menu floating" align="start" :side-offset="4">
        <template v-for="(group, i) in menu.groups" :key="i">
          <MenubarSeparator v-if="i > 0" class="menu-rule" />
          <MenubarItem
            v-for="command in group"
            :key="command.label"
            class="menu-item"
            :role="command.checked ? 'menuitemcheckbox' : 'menuitem'"
            :aria-checked="command.checked?.()"
            :disabled="!isEnabled(command)"
            @select="runCommand(command)"
          >
            <span class="menu-icon">
              <component :is="command.checked?.() ? Check : command.icon" v-if="command.icon" :size="14" />
            </span>
            {{ command.describe?.() ?? command.label }}
            <kbd v-if="command.shortcuts" aria-hidden="true">{{ formatShortcut(command.shortcuts[0]) }}</kbd>
          </MenubarItem>
        </template>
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
  padding: 4px;
  outline: none;
}

.menu-item {
  display: flex;
  gap: 8px;
  align-items: center;
  height: 26px;
  padding: 0 10px 0 8px;
  border-radius: 4px;
  outline: none;
}

.menu-item[data-highlighted] {
  background: var(--accent-soft);
}

.menu-item[data-disabled] {
  opacity: 0.45;
}

.menu-item kbd {
  margin-left: auto;
  padding-left: 24px;
  color: var(--text-faint);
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
