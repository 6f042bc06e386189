<script setup lang="ts">
import { Check, ChevronRight } from '@lucide/vue'
import { MenubarItem, MenubarPortal, MenubarSeparator, MenubarSub, MenubarSubContent, MenubarSubTrigger } from 'reka-ui'
import type { Menu } from '@renderer/app/commands/menus'
import { isEnabled, runCommand } from '@renderer/ui/commands/run'
import { formatShortcut } from '@renderer/ui/commands/shortcuts'

defineProps<{ menu: Menu }>()
</script>

<template>
  <template v-for="(group, i) in menu.groups" :key="i">
    <MenubarSeparator v-if="i > 0" class="menu-rule" />
    <template v-for="entry in group" :key="'id' in entry ? entry.id : entry.label">
      <MenubarSub v-if="'groups' in entry">
        <MenubarSubTrigger class="menu-item">
          <span class="menu-icon" /> {{ entry.label }} <span class="spacer" /> <ChevronRight :size="14" />
        </MenubarSubTrigger>
        <MenubarPortal>
          <MenubarSubContent class="menu floating" :align-offset="-4"><MenuEntries :menu="entry" /></MenubarSubContent>
        </MenubarPortal>
      </MenubarSub>
      <MenubarItem
        v-else
        class="menu-item"
        :role="entry.command.checked ? 'menuitemcheckbox' : 'menuitem'"
        :aria-checked="entry.command.checked?.()"
        :disabled="!isEnabled(entry.command)"
        @select="runCommand(entry.command)"
      >
        <span class="menu-icon">
          <Check v-if="entry.command.checked?.()" :size="14" />
          <component :is="entry.command.icon" v-else-if="entry.command.icon" :size="14" />
        </span>
        {{ entry.command.describe?.() ?? entry.command.label }}
        <kbd v-if="entry.command.shortcuts" aria-hidden="true">{{ formatShortcut(entry.command.shortcuts[0]) }}</kbd>
      </MenubarItem>
    </template>
  </template>
</template>
