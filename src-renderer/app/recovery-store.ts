import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import type { AbandonedDraft, Draft } from '@shared/host'
import { serialiseScene } from '@shared/document/serialise'
import { host } from '@renderer/host'
import { useDocumentStore } from '@renderer/scene/document-store'
import { messageOf, useNoticeStore, type Notice } from '@renderer/ui/notices-store'
import { useSceneStore } from '@renderer/scene/scene-store'

/** The delay before a draft is written: too short to lose an edit on quitting, but longer than a key's repeat. */
const SHORTEST_DELAY_MS = 100
/** The delay during a drag, and for a scene that is slow to write out. */
const LONGEST_DELAY_MS = 1000
/** The delay as a multiple of the time that the last draft took, so that drafts take a twentieth of the page's time. */
const DELAY_PER_COST = 20
const RETRY_MS = 5000

/** Keeps a draft of unsaved work, and offers the drafts that earlier windows left behind. */
export const useRecoveryStore = defineStore('recovery', () => {
  const documents = useDocumentStore()
  const scenes = useSceneStore()
  const notices = useNoticeStore()
  const abandoned = shallowRef<AbandonedDraft[]>([])
  const offering = ref(false)
  let timer: ReturnType<typeof setTimeout> | undefined
  let delay = SHORTEST_DELAY_MS
  /** Shown once for a run of failures. */
  let warning: Notice | null = null

  function draft(): Draft | null {
    const { edited, title, fileName } = documents
    if (!edited) return null
    const started = Date.now()
    const content = serialiseScene(scenes.document)
    const time = Date.now()
    delay = Math.min(LONGEST_DELAY_MS, Math.max(SHORTEST_DELAY_MS, DELAY_PER_COST * (time - started)))
    return { title, fileName, time, content }
  }

  async function autosave(): Promise<void> {
    clearTimeout(timer)
    timer = undefined
    try {
      await host.keepDraft(draft())
      if (warning && notices.notice === warning) notices.dismiss()
      warning = null
    } catch (error) {
      // A draft that could not be removed puts no work at risk.
      if (!documents.edited) return void (warning = null)
      if (!warning) notices.show((warning = { tone: 'error', title: 'Could not autosave', detail: messageOf(error) }))
      timer ??= setTimeout(autosave, RETRY_MS)
    }
  }

  async function discard({ id }: AbandonedDraft): Promise<void> {
    await host.forgetDraft(id)
    abandoned.value = abandoned.value.filter((other) => other.id !== id)
    if (abandoned.value.length === 0) offering.value = false
  }

  async function recover(chosen: AbandonedDraft): Promise<void> {
    offering.value = false
    if (!(await documents.recover(chosen))) return
    // The old draft goes only once there is a new one.
    await host.keepDraft(draft())
    await discard(chosen)
  }

  // Later edits do not put the timer off, so steady work is saved too.
  watch([() => scenes.document, () => documents.edited], () => {
    if (documents.edited) timer ??= setTimeout(autosave, scenes.inGesture ? LONGEST_DELAY_MS : delay)
    else void autosave()
  })

  function flush(): void {
    if (timer !== undefined) void autosave()
  }
  watch(
    () => scenes.inGesture,
    (dragging) => dragging || flush(),
  )
  document.addEventListener('visibilitychange', flush)
  window.addEventListener('beforeunload', flush)
  window.addEventListener('pagehide', flush)

  async function lookForDrafts(): Promise<void> {
    abandoned.value = await host.abandonedDrafts().catch(() => [])
    offering.value = abandoned.value.length > 0
  }

  void lookForDrafts()
  return { abandoned, offering, recover, discard }
})
