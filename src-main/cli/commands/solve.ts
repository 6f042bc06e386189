import { resolve } from '@shared/document/resolve'
import { InputError } from '@shared/input-error'
import { fieldLattice } from '@shared/io/export/field-region'
import { LIMITS } from '@shared/limits'
import { printedResult, type VerifiedResult } from '@shared/results/result'
import type { FieldMap } from '@shared/solver-api'
import { wholeNumberOption } from '@main/cli/arguments'
import { EXIT, type Arguments, type ExitStatus } from '@main/cli/command'
import { readDocument } from '@main/cli/scene-input'
import { withProgress } from '@main/cli/solve-progress'
import { summarise } from '@main/cli/summary'
import { print, printError } from '@main/cli/terminal'
import { withSolver } from '@main/cli/thread-pool'
import { withVerification } from '@main/cli/verification'

export async function run(args: Arguments): Promise<ExitStatus> {
  const angles = wholeNumberOption(args, 'angles', 1, LIMITS.angles)
  const document = readDocument(args)
  const scene = resolve(document)
  const result = await withSolver(async (solver): Promise<VerifiedResult> => {
    const outcome = await withProgress((onProgress) => solver.solve(scene, { angles }, onProgress))
    if ('issues' in outcome) throw new InputError(outcome.issues)
    const { solution } = outcome
    const result = args.options.has('verify')
      ? withVerification(outcome.result, await withProgress((onProgress) => solution.verify(onProgress)))
      : outcome.result

    // Printed before any file is written, so that a failed write does not lose the result.
    print(args.options.has('json') ? JSON.stringify(printedResult(result)) : summarise(scene, result))
    for (const warning of result.warnings) printError(`warning: ${warning}`)
    const folder = args.options.get('out')
    if (folder) {
      const { writeResultFiles } = await import('@main/cli/result-files')
      const field = (): FieldMap => solution.fieldMap(fieldLattice(scene))
      await writeResultFiles(folder, {
        scene,
        result,
        grids: solution.grids(),
        pins: document.pins ?? [],
        field,
        angularFunctions: (obstacle) => solution.angularFunctions(obstacle),
      })
    }
    return result
  })

  const countsWereFixed = result.errorEstimate === null
  const isMet = result.converged && result.verification?.agrees !== false
  return isMet || countsWereFixed ? EXIT.done : EXIT.missedTolerance
}
