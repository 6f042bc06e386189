import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { OUTLINE_FILE, type NamedBytes } from '@shared/host'
import type { ImportOptions, ImportResult } from '@shared/import/types'
import { formatProblem } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import type { Surface } from '@shared/scene/schema'
import { host } from '@renderer/host'
import { SCENE_ENDING } from '@renderer/host/file-name'
import { asObstacle, outlineNames, shiftFor, stemOf, type Position } from '@renderer/import/placement'
import type { Preview } from '@renderer/import/preview'
import { readInWorker } from '@renderer/import/read-in-worker'
import { EXAMPLES } from '@renderer/scene/examples'
import { useDocumentStore } from './document'
import { messageOf, useNoticeStore } from './notices'
import { useSceneStore } from './scene'
import { useToolStore } from './tool'
import { useViewStore } from './view'

/** An outline file on its way into the scene, which is not touched before `accept`. */
export const useImportStore = defineStore('import', () => {
  const scenes = useSceneStore()
  const file = shallowRef<NamedBytes | null>(null)
  const options = shallowRef<ImportOptions>({})
  const preview = shallowRef<Preview | null>(null)
  /** Outlives a refusal, so that the option that caused it stays on show. */
  const format = ref<ImportResult['format'] | null>(null)
  const refusal = shallowRef<string[]>([])
  const reading = ref(false)
  const skipped = ref(new Set<number>())
  const surface = shallowRef<Surface>({ type: 'hard' })
  const mode = ref<'add' | 'replace'>('add')
  const position = ref<Position>('file')

  const outlines = computed(() => preview.value?.outlines ?? [])
  const names = computed(() => outlineNames(outlines.value, file.value?.name ?? ''))
  const taken = computed(() => outlines.value.filter((_, i) => !skipped.value.has(i)))
  const shift = computed(() => shiftFor(taken.value, position.value))
  const kept = computed(() => (mode.value === 'add' ? scenes.scene.obstacles : []))
  const tooMany = computed(() => kept.value.length + taken.value.length > LIMITS.obstacles)
  const ready = computed(() => !reading.value && taken.value.length > 0 && !tooMany.value)

  /** A scene file opens as a scene; any other is previewed. */
  async function offer(offered: NamedBytes): Promise<void> {
    close()
    if (SCENE_ENDING.test(offered.name)) return useDocumentStore().adopt(offered)
    options.value = {}
    skipped.value.clear()
    // An untouched example is only in the way.
    mode.value = EXAMPLES.includes(scenes.scene) ? 'replace' : 'add'
    file.value = offered
  }

  async function choose(): Promise<void> {
    const opened = await host.openFile(OUTLINE_FILE)
    if (opened) await offer(opened)
  }

  function close(): void {
    file.value = preview.value = format.value = null
    refusal.value = []
  }

  /** Or a report would be headed "Untitled", or by an example that is no longer there. */
  function needsName(): boolean {
    if (kept.value.length > 0) return false
    return EXAMPLES.includes(scenes.scene) || !(scenes.scene.name || useDocumentStore().fileName)
  }

  function accept(): void {
    if (!ready.value) return
    const obstacles = outlines.value.flatMap((outline, i) =>
      skipped.value.has(i) ? [] : [asObstacle(outline, names.value[i], surface.value, shift.value)],
    )
    useToolStore().choose('select')
    const title = needsName() && file.value ? stemOf(file.value.name) : null
    const isExample = EXAMPLES.includes(scenes.scene)
    scenes.importObstacles(obstacles, mode.value, (draft) => {
      if (title) draft.name = title
      if (title && isExample) delete draft.description
    })
    useViewStore().fitObstacles()
    useNoticeStore().dismiss()
    close()
  }

  async function read(source: NamedBytes, signal: AbortSignal): Promise<void> {
    reading.value = true
    const outcome = await readInWorker(source, options.value, signal).catch((error: unknown) => ({
      problems: [{ path: [], message: messageOf(error) }],
    }))
    if (signal.aborted) return
    const next = 'preview' in outcome ? outcome.preview : null
    if (next?.outlines.length !== outlines.value.length) skipped.value.clear()
    preview.value = next
    format.value = next?.format ?? format.value
    refusal.value = 'problems' in outcome ? outcome.problems.map(formatProblem) : []
    reading.value = false
  }

  watch([file, options], ([source], _, onCleanup) => {
    if (!source) return
    const controller = new AbortController()
    onCleanup(() => controller.abort())
    void read(source, controller.signal)
  })

  return {
    ...{ file, options, skipped, surface, mode, position },
    ...{ preview, format, refusal, reading, outlines, names, taken, shift, kept, tooMany, ready },
    ...{ offer, choose, close, accept },
  }
})
