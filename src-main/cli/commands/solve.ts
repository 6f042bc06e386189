import { fieldLattice } from '@shared/io/export/field-region'
import { hasSecondMethod, NO_SECOND_METHOD } from '@shared/io/export/second-method'
import { InputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import type { SolveResult, VerifiedResult } from '@shared/results/result'
import { parseScene } from '@shared/document/parse'
import type { Scene } from '@shared/document/schema'
import type { FieldMap } from '@shared/solver-api'
import type { Solver } from '@workers/api'
import { readInput } from '@main/files/read-input'
import { wholeNumberOption } from '@main/cli/arguments'
import { EXIT, type Arguments, type ExitStatus } from '@main/cli/command'
import { comparison, summarise } from '@main/cli/summary'
import { print, printError, withProgress } from '@main/cli/terminal'
import { withSolver } from '@main/cli/thread-pool'

export async function run(args: Arguments): Promise<ExitStatus> {
  const angles = wholeNumberOption(args, 'angles', 1, LIMITS.angles)
  const scene = parseScene(readInput(args.operands[0]))
  const result = await withSolver(async (solver): Promise<VerifiedResult> => {
    const outcome = await withProgress((onProgress) => solver.solve(scene, { angles }, onProgress))
    if ('issues' in outcome) throw new InputError(outcome.issues)
    const result = args.options.has('verify') ? await addVerification(scene, outcome.result, solver) : outcome.result

    // Printed before any file is written, so that a failed write does not lose the result.
    print(args.options.has('json') ? JSON.stringify(result) : summarise(scene, result))
    for (const warning of result.warnings) printError(`warning: ${warning}`)
    const folder = args.options.get('out')
    if (folder) {
      const { writeResultFiles } = await import('@main/cli/result-files')
      const field = (): FieldMap => solver.fieldMap(fieldLattice(scene))
      await writeResultFiles(folder, {
        scene,
        result,
        grids: solver.grids(),
        pins: scene.pins ?? [],
        field,
        angularFunctions: (obstacle) => solver.angularFunctions(obstacle),
      })
    }
    return result
  })

  const countsWereFixed = result.errorEstimate === null
  const isMet = result.converged && result.verification?.agrees !== false
  return isMet || countsWereFixed ? EXIT.done : EXIT.missedTolerance
}

async function addVerification(scene: Scene, result: SolveResult, solver: Solver): Promise<VerifiedResult> {
  const outcome = hasSecondMethod(scene)
    ? await withProgress((onProgress) => solver.verify(onProgress))
    : { issues: [{ message: NO_SECOND_METHOD }] }
  const withWarning = (warning: string): SolveResult => ({ ...result, warnings: [...result.warnings, warning] })
  if ('issues' in outcome) {
    return { ...withWarning(`The result was not verified: ${outcome.issues[0].message}.`), verification: null }
  }
  const { verification } = outcome
  return { ...(verification.agrees ? result : withWarning(comparison(verification))), verification }
}
