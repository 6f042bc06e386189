import { GRID_MEASURES } from '@shared/figures/field/grid-quality'
import { angularAbsence } from '@shared/io/export/angular-csv'
import { compileReport } from '@shared/report/compile'
import type { Findings } from '@shared/report/findings'
import type { Report } from '@shared/report/report'
import type { Task } from '@shared/task'
import { useDocumentStore } from '@renderer/scene/document-store'
import { physicsKey } from '@shared/model/physics-key'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { useSettingsStore } from '@renderer/ui/settings-store'
import { askOfResult, finalSolution, sampleField } from './final-result'
import { shownChoices } from './shown-choices'
import { watch } from 'vue'

/** Of the present result, which is verified first if it has not been. */
export async function makeReport(task: Task): Promise<Report> {
  await verify(task)
  const solved = finalSolution()
  const { document } = useSceneStore()
  const { part, quantity, measure } = shownChoices()
  const functions = angularAbsence(solved) ? [] : await askOfResult((solution) => solution.angularFunctions(0))
  const findings: Findings = {
    title: useDocumentStore().title,
    document,
    solution: { ...solved, sample: sampleField, angularFunction: functions.at(0) },
    presentPin: (document.pins ?? []).findIndex(({ scene }) => physicsKey(scene) === physicsKey(solved.scene)),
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
