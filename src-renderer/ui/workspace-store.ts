import { defineStore } from 'pinia'
import { ref } from 'vue'

export type WorkspaceId = 'scattering' | 'grid'

/** Which of its two jobs the window is doing with the scene. Only that one computes anything of its own accord. */
export const useWorkspaceStore = defineStore('workspace', () => ({ id: ref<WorkspaceId>('scattering') }))
