import type { SolvedData } from '@shared/io/export/data-files'
import { fieldLattice } from '@shared/io/export/field-region'
import type { Task } from '@shared/task'
import { useSceneStore } from '@renderer/scene/scene-store'
import { askOfResult, finalSolution, sampleField } from './final-result'

/** The workbench's result in the form that the command has it, so that both write the same files. */
export function solvedData(task: Task): SolvedData {
  const { scene, result, grids, reference } = finalSolution()
  return {
    scene,
    result: reference ? { ...result, verification: reference } : result,
    grids,
    pins: useSceneStore().document.pins ?? [],
    field: () => sampleField(fieldLattice(scene), task),
    angularFunctions: (obstacle) => askOfResult((solved) => solved.angularFunctions(obstacle)),
  }
}
