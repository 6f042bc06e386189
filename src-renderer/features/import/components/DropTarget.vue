<script setup lang="ts">
import { ref } from 'vue'
import { LIMITS } from '@shared/limits'
import { host } from '@renderer/host'
import { useImportStore } from '@renderer/features/import/import-store'
import { useNoticeStore } from '@renderer/ui/notices-store'

/** Takes a file dropped anywhere on what it holds. Dragged text is left to the fields. */
const imports = useImportStore()
const notices = useNoticeStore()
/** Each element that the pointer crosses has its own enter and leave. */
const depth = ref(0)

function claim(event: DragEvent, step: number): void {
  if (!event.dataTransfer?.types.includes('Files')) return
  event.preventDefault()
  depth.value = Math.max(0, depth.value + step)
}

async function drop(event: DragEvent): Promise<void> {
  claim(event, -Infinity)
  const [file, ...others] = event.dataTransfer?.files ?? []
  if (!file) return
  if (others.length > 0) return notices.show({ tone: 'error', title: 'Drop one file at a time' })
  await notices.attempt(`Could not open ${file.name}`, async () => {
    // One byte past the limit is enough to have the file refused.
    const bytes = new Uint8Array(await file.slice(0, LIMITS.sceneBytes + 1).arrayBuffer())
    await imports.offer({ ...(await host.claimDropped(file)), name: file.name, bytes })
  })
}
</script>

<template>
  <div @dragenter="claim($event, 1)" @dragover="claim($event, 0)" @dragleave="claim($event, -1)" @drop="drop">
    <slot />
    <div v-if="depth > 0" class="invitation">
      <p class="floating">Drop a drawing or a list of points to import it, or a scene to open it</p>
    </div>
  </div>
</template>

<style scoped>
.invitation {
  position: fixed;
  inset: 0;
  z-index: 10;
  display: grid;
  place-items: center;
  border: 2px solid var(--accent);
  background: var(--accent-wash);
  pointer-events: none;
}

p {
  padding: 14px 18px;
  font-size: 14px;
}
</style>
