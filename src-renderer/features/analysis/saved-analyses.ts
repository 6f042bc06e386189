import { produce } from 'immer'
import { computed, markRaw, shallowRef, watch } from 'vue'
import { analysisSchema, type Analysis, type AnalysisOf } from '@shared/analyses/analysis'
import { LIMITS } from '@shared/limits'
import { capitalised } from '@shared/text/wording'
import { useSceneStore } from '@renderer/scene/scene-store'
import type { Job, JobKind } from '@renderer/solver/job'
import { useJobStore } from '@renderer/solver/jobs-store'
import { AnalysisIds } from './analysis-ids'

export interface ListedAnalysis {
  id: string
  name: string
  /** It is out of date if the scene or its own settings have changed since it was run. */
  state: 'not run' | 'running' | 'current' | 'out of date'
}

/** The scene's analyses of one type, of which the drawer shows one. Every change is one undoable edit of the document. */
export interface AnalysisList {
  readonly noun: string
  /** Never empty: while the scene has none, it lists one with default settings, which is saved once it is used. */
  readonly listed: ListedAnalysis[]
  /** Of the selected analysis. Its job is filed under this. */
  readonly id: string
  readonly isSaved: boolean
  /** Whether the selected analysis's settings differ from those that its result was made with. */
  readonly hasNewSettings: boolean
  select(id: string): void
  /** These throw an Error that says why, if they cannot be done. */
  add(): void
  duplicate(): void
  rename(name: string): void
  remove(): void
}

export interface SavedAnalyses<Saved extends Analysis> extends AnalysisList {
  readonly selected: Saved
  /** Settings that a file may not hold, such as a range with too many points, are shown but not saved until mended. */
  update(label: string, change: (draft: Saved) => unknown): void
  /** Call before a run. Saves the selected analysis, if it is not saved yet. */
  keep(): void
}

/** What affects a result. */
const settingsKey = (analysis: Analysis): string =>
  JSON.stringify({ ...analysis, name: undefined, figure: undefined, measured: undefined })

/** Call once, in the store of the analysis's feature. `initial` gives the settings of a new one, and may follow the scene. */
export function useSavedAnalyses<Type extends Analysis['type'], Request, Result>(
  type: Type,
  initial: () => Omit<AnalysisOf<Type>, 'name' | 'type'>,
  jobKind?: JobKind<Request, Result>,
): SavedAnalyses<AnalysisOf<Type>> {
  type Saved = AnalysisOf<Type>
  interface Entry {
    id: string
    analysis: Saved
  }

  const scenes = useSceneStore()
  const jobs = useJobStore()
  const ids = new AnalysisIds()
  const noun = type === 'bands' ? 'band analysis' : type === 'resonances' ? 'search' : type
  const unsavedId = shallowRef(ids.fresh())
  const chosenId = shallowRef<string>()
  /** Settings that cannot be saved, and the saved analysis that they stand in for. */
  const pending = shallowRef<{ id: string; of?: Saved; analysis: Saved } | null>(null)

  const all = computed(() => scenes.document.analyses)
  const isOfType = (analysis: Analysis): analysis is Saved => analysis.type === type
  const saved = computed((): Entry[] => {
    const analyses = all.value?.filter(isOfType) ?? []
    return ids.follow(analyses).map((id, i) => ({ id, analysis: analyses[i] }))
  })
  const entries = computed(() => (saved.value.length > 0 ? saved.value : [{ id: unsavedId.value, analysis: made() }]))
  const entry = computed(() => entries.value.find(({ id }) => id === chosenId.value) ?? entries.value[0])
  const isSaved = computed(() => saved.value.length > 0)
  const savedAnalysis = computed(() => (isSaved.value ? entry.value.analysis : undefined))
  const selected = computed(() => {
    const { id, of, analysis } = pending.value ?? {}
    return analysis && id === entry.value.id && of === savedAnalysis.value ? analysis : entry.value.analysis
  })

  const isTaken = (name: string): boolean => all.value?.some((other) => other.name === name) ?? false
  const jobOf = (id: string): Job<Request, Result> | undefined => jobKind && jobs.find(jobKind, id)

  function freshName(stem: string, first: number, taken = isTaken): string {
    let number = first
    while (taken(`${stem} ${number}`)) number++
    return `${stem} ${number}`
  }

  function made(): Saved {
    return { name: freshName(capitalised(type), 1), type, ...initial() } as Saved
  }

  function hasNewSettings({ id, analysis }: Entry): boolean {
    const ran = jobOf(id)?.document.analyses?.find((other) => ids.of(other) === id)
    return ran !== undefined && settingsKey(ran) !== settingsKey(analysis)
  }

  function stateOf(of: Entry): ListedAnalysis['state'] {
    const job = jobOf(of.id)
    if (job?.state === 'running') return 'running'
    if (!job || job.result === null) return 'not run'
    return job.stale || hasNewSettings(of) ? 'out of date' : 'current'
  }

  function putAll(label: string, analyses: Analysis[]): void {
    if (analyses.length > LIMITS.analyses) throw new Error(`A scene keeps at most ${LIMITS.analyses} analyses.`)
    scenes.editDocument(label, (draft) => (analyses.length > 0 ? (draft.analyses = analyses) : delete draft.analyses))
  }

  /** Every analysis of the scene, with `analysis` as the selected one. */
  function withSelected(analysis: Saved): Analysis[] {
    ids.set(analysis, entry.value.id)
    const analyses = all.value ?? []
    return isSaved.value
      ? analyses.map((old) => (old === savedAnalysis.value ? analysis : old))
      : [...analyses, analysis]
  }

  function update(label: string, change: (draft: Saved) => unknown): void {
    const analysis = produce(selected.value, (draft) => void change(draft as Saved))
    if (analysis === selected.value) return
    const isValid = analysisSchema.safeParse(analysis).success
    pending.value = isValid ? null : { id: entry.value.id, of: savedAnalysis.value, analysis }
    if (isValid) putAll(label, withSelected(analysis))
  }

  function keep(): void {
    if (!isSaved.value) putAll(`add ${noun}`, withSelected(entry.value.analysis))
  }

  /** The one on show is saved with it, if it was not yet. */
  function append(label: string, stem: string, first: number, like: Saved): void {
    const analyses = withSelected(entry.value.analysis)
    const name = freshName(stem, first, (name) => analyses.some((other) => other.name === name))
    const analysis = { ...like, name }
    const id = ids.fresh()
    ids.set(analysis, id)
    putAll(label, [...analyses, analysis])
    chosenId.value = id
  }

  function duplicate(): void {
    const { analysis } = entry.value
    // Cut short, to leave room for the number.
    append(`duplicate ${noun}`, analysis.name.replace(/ \d+$/, '').slice(0, LIMITS.nameLength - 4), 2, analysis)
  }

  function rename(name: string): void {
    if (name === '' || name === entry.value.analysis.name) return
    if (isTaken(name)) throw new Error(`Another analysis is called “${name}”.`)
    if (name.length > LIMITS.nameLength) throw new Error(`A name has at most ${LIMITS.nameLength} characters.`)
    putAll(`rename ${noun}`, withSelected({ ...entry.value.analysis, name }))
  }

  function remove(): void {
    const { analysis } = entry.value
    const place = entries.value.indexOf(entry.value)
    chosenId.value = (entries.value[place + 1] ?? entries.value[place - 1])?.id
    // The default analysis that may take its place gets a new id, so it does not show the deleted one's result.
    unsavedId.value = ids.fresh()
    if (isSaved.value) putAll(`delete ${noun}`, all.value?.filter((other) => other !== analysis) ?? [])
  }

  watch(
    saved,
    (now, before) => {
      // An undo shows the analysis that it changed or brought back.
      const changed = now.filter(({ analysis }) => !before.some((old) => old.analysis === analysis))
      if (changed.length === 1) chosenId.value = changed[0].id
      // A deleted analysis keeps its result, for an undo, but nothing could cancel its job any more.
      for (const { id } of before) if (!entries.value.some((kept) => kept.id === id)) jobOf(id)?.cancel()
    },
    { flush: 'sync' },
  )
  watch(
    () => scenes.loads,
    () => {
      chosenId.value = undefined
      pending.value = null
    },
    { flush: 'sync' },
  )

  return markRaw({
    noun,
    get listed() {
      return entries.value.map((each) => ({ id: each.id, name: each.analysis.name, state: stateOf(each) }))
    },
    get id() {
      return entry.value.id
    },
    get selected() {
      return selected.value
    },
    get isSaved() {
      return isSaved.value
    },
    get hasNewSettings() {
      return hasNewSettings({ id: entry.value.id, analysis: selected.value })
    },
    select: (id: string) => void (chosenId.value = id),
    add: () => append(`add ${noun}`, capitalised(type), 1, made()),
    update,
    keep,
    duplicate,
    rename,
    remove,
  })
}
