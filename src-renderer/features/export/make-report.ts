import { runDocument, type DocumentFindings } from '@shared/analyses/run-document'
import type { SceneDocument } from '@shared/document/document'
import { GRID_MEASURES } from '@shared/figures/field/grid-quality'
import { angularAbsence } from '@shared/io/export/angular-csv'
import { compileReport } from '@shared/report/compile'
import type { Findings } from '@shared/report/findings'
import type { Report } from '@shared/report/report'
import type { Task } from '@shared/task'
import { useDocumentStore } from '@renderer/scene/document-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { connectToWorker } from '@renderer/solver/connect'
import { connectToGridWorker } from '@renderer/solver/connect-grid'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { useSettingsStore } from '@renderer/ui/settings-store'
import { askOfResult, finalSolution, sampleField } from './final-result'
import { heldFindings } from './held-findings'
import { shownChoices } from './shown-choices'
import { watch } from 'vue'

/** Of the present result, which is verified first if it has not been. */
export async function makeReport(task: Task): Promise<Report> {
  await verify(task)
  const solved = finalSolution()
  const { document } = useSceneStore()
  const { part, quantity, measure } = shownChoices()
  const functions = angularAbsence(solved) ? [] : await askOfResult((solution) => solution.angularFunctions(0))
  const held = heldFindings()
  const analyses = document.analyses?.filter(({ type }) => !held.some((result) => result.type === type))
  const found = await runInWorkers({ ...document, analyses }, task)
  const findings: Findings = {
    ...found,
    analyses: [...found.analyses, ...held.map((result) => result.findings)],
    title: useDocumentStore().title,
    document,
    solution: { ...solved, sample: sampleField, angularFunction: functions.at(0) },
    farFieldView: useSettingsStore().farField,
    shown: { part, quantity, measure: measure === 'none' ? undefined : GRID_MEASURES[measure] },
  }
  return compileReport(findings, new Date(), task)
}

async function verify({ signal, onProgress }: Task): Promise<void> {
  const solutions = useSolutionStore()
  const { reference, unverifiable } = finalSolution()
  if (reference || unverifiable) return
  onProgress?.(undefined, 'Verifying the result by a second method')
  if (solutions.busy) await new Promise((resolve) => watch(() => solutions.busy, resolve, { once: true }))
  signal.throwIfAborted()
  if (!solutions.verifiable || solutions.current?.unverifiable) return
  signal.addEventListener('abort', solutions.cancel)
  await solutions.verify()
  signal.removeEventListener('abort', solutions.cancel)
  signal.throwIfAborted()
}

/** In workers of its own, which end with the task, so that the live solver keeps the result on show. */
async function runInWorkers(document: SceneDocument, task: Task): Promise<DocumentFindings> {
  if (!document.variants?.length && !document.analyses?.length) return { variants: [], refusals: [], analyses: [] }
  const workers: { terminate(): void }[] = []
  try {
    return await new Promise((resolve, reject) => {
      const solver = connectToWorker(reject)
      const grids = connectToGridWorker(reject)
      workers.push(solver, grids)
      task.signal.addEventListener('abort', () => reject(task.signal.reason), { once: true })
      runDocument(document, { solver: solver.api, grids: grids.api }, task).then(resolve, reject)
    })
  } finally {
    for (const worker of workers) worker.terminate()
  }
}
