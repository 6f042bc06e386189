<script setup lang="ts">
import { useRecoveryStore } from '@renderer/app/recovery-store'
import { useSheetStore } from '@renderer/app/sheet-store'
import ExampleGallery from './ExampleGallery.vue'
import RecoveryDialog from './RecoveryDialog.vue'
import ShortcutSheet from './ShortcutSheet.vue'
import UnitsDialog from './UnitsDialog.vue'
import QuestionDialog from './QuestionDialog.vue'

const SHEETS = { examples: ExampleGallery, shortcuts: ShortcutSheet, units: UnitsDialog }
const sheet = useSheetStore()
const recovery = useRecoveryStore()
</script>

<template>
  <component :is="SHEETS[sheet.open]" v-if="sheet.open" @close="sheet.open = null" />
  <RecoveryDialog v-if="recovery.offering" @close="recovery.offering = false" />
  <QuestionDialog />
</template>
