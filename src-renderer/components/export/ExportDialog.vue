<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'
import { useExportStore } from '../../stores/export'

const exports = useExportStore()
const dialog = useTemplateRef('dialog')
watch(dialog, (element) => element?.showModal())
</script>

<template>
  <dialog v-if="exports.page" ref="dialog" class="floating" aria-label="Export" @close="exports.page = null" />
</template>
