<script setup lang="ts">
import { defineAsyncComponent } from 'vue'
import { useManualStore } from '@renderer/ui/manual-store'
import { useRecoveryStore } from '@renderer/app/recovery-store'
import { useSheetStore } from '@renderer/app/sheet-store'
import CommandPalette from './CommandPalette.vue'
import NewSceneDialog from './NewSceneDialog.vue'
import ExampleGallery from './ExampleGallery.vue'
import RecoveryDialog from './RecoveryDialog.vue'
import ShortcutSheet from './ShortcutSheet.vue'
import UnitsDialog from './UnitsDialog.vue'
import QuestionDialog from './QuestionDialog.vue'

const SHEETS = {
  new: NewSceneDialog,
  palette: CommandPalette,
  examples: ExampleGallery,
  shortcuts: ShortcutSheet,
  units: UnitsDialog,
}
/** Loaded when first asked for, with all of its pages, so that it costs nothing at the start. */
const ManualDialog = defineAsyncComponent(() => import('@renderer/features/manual/ManualDialog.vue'))
const manual = useManualStore()
const sheet = useSheetStore()
const recovery = useRecoveryStore()
</script>

<template>
  <component :is="SHEETS[sheet.open]" v-if="sheet.open" @close="sheet.open = null" />
  <RecoveryDialog v-if="recovery.offering" @close="recovery.offering = false" />
  <ManualDialog v-if="manual.openedAt" :start="manual.openedAt" @close="manual.openedAt = null" />
  <QuestionDialog />
</template>
