import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { OUTLINE_FILE, type NamedBytes } from '@shared/host'
import type { ImportOptions, ImportResult } from '@shared/io/import/types'
import { partsFinder } from '@shared/io/import/holes'
import { formatIssue } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import type { Scene, Surface } from '@shared/document/schema'
import { host } from '@renderer/host'
import { SCENE_ENDING } from '@shared/text/file-name'
import { asObstacle, outlineName, shiftFor, stemOf, withParts, type Position } from './placement'
import type { Preview, PreviewOutcome, SketchedOutline } from './preview'
import { readInWorker } from './read-in-worker'
import { EXAMPLES } from '@renderer/scene/examples'
import { useDocumentStore } from '@renderer/scene/document-store'
import { messageOf, useNoticeStore } from '@renderer/ui/notices-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useToolStore } from '@renderer/features/drawing/tool-store'
import { useViewStore } from '@renderer/canvas/view-store'
import { surfacesFor, usualWall } from '@shared/model/surface-choices'
import { waveKindOf } from '@shared/document/quantities'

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
  const layers = shallowRef<string[]>([])
  /** The numbers of the outlines that the user chose, or null while the proposed ones stand. */
  const chosen = shallowRef<number[] | null>(null)
  /** The number of the outline whose row has the pointer or the focus. */
  const highlighted = ref<number | null>(null)
  const pickedSurface = shallowRef<Surface>()
  /** The one last picked, for as long as it suits the scene's wave. */
  const surface = computed({
    get(): Surface {
      const { wave } = useSceneStore().scene
      return pickedSurface.value && surfacesFor(waveKindOf(wave)).includes(pickedSurface.value.type)
        ? pickedSurface.value
        : usualWall(wave)
    },
    set: (next) => (pickedSurface.value = next),
  })
  const mode = ref<'add' | 'replace'>('add')
  const position = ref<Position>('file')

  const outlines = computed(() => preview.value?.outlines ?? [])
  const picked = computed(() => new Set(chosen.value ?? preview.value?.proposed.numbers))
  const taken = computed(() => outlines.value.filter(({ number }) => picked.value.has(number)))
  /** Of each outline that is taken. */
  const parts = computed(() => taken.value.map(options.value.keepHoles ? partsFinder(outlines.value) : () => []))
  const tooManyParts = computed(() => parts.value.some(({ length }) => length > LIMITS.parts))
  const shift = computed(() => shiftFor(taken.value, position.value))
  const kept = computed(() => (mode.value === 'add' ? scenes.scene.obstacles : []))
  const tooMany = computed(() => kept.value.length + taken.value.length > LIMITS.obstacles)
  const ready = computed(() => !reading.value && taken.value.length > 0 && !tooMany.value && !tooManyParts.value)

  /** A scene file opens as a scene; any other is previewed. */
  async function offer(offered: NamedBytes): Promise<void> {
    close()
    if (SCENE_ENDING.test(offered.name)) return useDocumentStore().adopt(offered)
    options.value = {}
    chosen.value = highlighted.value = null
    layers.value = []
    // An untouched example is only in the way.
    mode.value = EXAMPLES.includes(scenes.document) ? 'replace' : 'add'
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

  /** Taking an outline leaves out those around it and inside it, since obstacles cannot nest. */
  function toggle({ number }: SketchedOutline): void {
    const all = outlines.value
    const related = new Set([number])
    if (!picked.value.has(number)) {
      // Each outline is listed after the one around it.
      for (const outline of all) if (outline.inside && related.has(outline.inside)) related.add(outline.number)
      let around: number | undefined = number
      for (const outline of all.toReversed()) {
        if (outline.number !== around) continue
        related.add(outline.number)
        around = outline.inside
      }
    }
    const rest = [...picked.value].filter((other) => !related.has(other))
    chosen.value = picked.value.has(number) ? rest : [...rest, number]
  }

  function chooseLayer(layer: string | undefined): void {
    chosen.value = null
    options.value = { ...options.value, layer }
  }

  /** The name that the last import gave the scene. */
  let importedName: string | undefined

  /** Names the scene after the file, unless the user named it. Replacing an example drops its description. */
  function retitle(draft: Scene, fileName: string): void {
    const { name, description } = draft
    const isBorrowed = name === importedName || EXAMPLES.some((example) => example.name === name)
    if (name ? isBorrowed : !useDocumentStore().fileName) draft.name = importedName = stemOf(fileName)
    if (EXAMPLES.some((example) => example.description === description)) delete draft.description
  }

  function accept(): void {
    if (!ready.value || !file.value) return
    const fileName = file.value.name
    const isOneOfSeveral = taken.value.length > 1 || (preview.value?.proposed.numbers.length ?? 0) > 1
    const obstacles = taken.value.map((outline, i) => {
      const obstacle = asObstacle(outline, outlineName(outline, fileName, isOneOfSeveral), surface.value, shift.value)
      return withParts(obstacle, outline, parts.value[i], shift.value)
    })
    useToolStore().choose('select')
    const replacesAll = kept.value.length === 0
    scenes.importObstacles(obstacles, mode.value, (draft) => {
      if (replacesAll) retitle(draft, fileName)
    })
    useViewStore().fitObstacles()
    useNoticeStore().dismiss()
    close()
  }

  async function read(source: NamedBytes, signal: AbortSignal): Promise<void> {
    reading.value = true
    const outcome = await readInWorker(source, options.value, signal).catch((error: unknown): PreviewOutcome => ({
      issues: [{ path: [], message: messageOf(error) }],
    }))
    if (signal.aborted) return
    const next = 'preview' in outcome ? outcome.preview : null
    if (next?.outlines.length !== outlines.value.length) chosen.value = null
    layers.value = ('preview' in outcome ? outcome.preview.layers : outcome.layers) ?? []
    preview.value = next
    format.value = next?.format ?? format.value
    refusal.value = 'issues' in outcome ? outcome.issues.map(formatIssue) : []
    reading.value = false
  }

  watch([file, options], ([source], _, onCleanup) => {
    if (!source) return
    const controller = new AbortController()
    onCleanup(() => controller.abort())
    void read(source, controller.signal)
  })

  return {
    ...{ file, options, chosen, highlighted, surface, mode, position },
    ...{ preview, format, refusal, reading, layers, outlines, picked, taken, shift, kept, tooMany, ready },
    ...{ parts, tooManyParts },
    ...{ offer, choose, close, accept, toggle, chooseLayer },
  }
})
