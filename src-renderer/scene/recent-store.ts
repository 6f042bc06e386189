import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { FileRef, RecentFile } from '@shared/host'
import { host } from '@renderer/host'

/** The scenes last opened or saved. A list that cannot be kept must not make an open or a save look failed. */
export const useRecentStore = defineStore('recent', () => {
  const files = shallowRef<RecentFile[]>([])

  async function refresh(): Promise<void> {
    files.value = await host.recentFiles().catch(() => [])
  }

  async function add(file: FileRef): Promise<void> {
    await host.addRecent(file).catch(() => undefined)
    await refresh()
  }

  async function clear(): Promise<void> {
    await host.clearRecent()
    await refresh()
  }

  void refresh()
  return { files, refresh, add, clear }
})
