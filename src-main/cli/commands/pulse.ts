import type { Pulse, PulseResult } from '@shared/analyses/pulse/pulse'
import type { Scene } from '@shared/document/schema'
import { InputError } from '@shared/input-error'
import { spectrumCsv, tracesCsv } from '@shared/io/export/pulse-csv'
import { withFlagAsPath } from '@main/cli/arguments'
import { EXIT, type Arguments, type ExitStatus } from '@main/cli/command'
import { writeFolder } from '@main/cli/output-folder'
import { resolve } from '@shared/document/resolve'
import { readDocument } from '@main/cli/scene-input'
import { print, printError, withStatusLine } from '@main/cli/terminal'
import { withSolver } from '@main/cli/thread-pool'
import { FrameFiles } from './pulse-frames'
import { withMediumFlag } from './pulse-medium'
import { pulseOf } from './pulse-options'
import { summarisePulse } from './pulse-summary'

export async function run(args: Arguments): Promise<ExitStatus> {
  const document = readDocument(args)
  const pulse = pulseOf(args, document)
  const scene = resolve(document)
  const folder = args.options.get('out')
  const frames = folder ? new FrameFiles(folder) : undefined
  const result = await solvePulse(scene, pulse, frames)

  // Printed before a failed write is reported, so that it does not lose the result.
  print(args.options.has('json') ? JSON.stringify(result) : summarisePulse(scene, result))
  for (const warning of result.warnings) printError(`warning: ${warning}`)
  if (folder) {
    await writeFolder(folder, {
      'pulse.json': `${JSON.stringify(result)}\n`,
      'traces.csv': tracesCsv(result),
      'spectrum.csv': spectrumCsv(result),
    })
    await frames?.finish()
  }
  return result.converged || result.errorEstimate === null ? EXIT.done : EXIT.missedTolerance
}

async function solvePulse(scene: Scene, pulse: Pulse, frames?: FrameFiles): Promise<PulseResult> {
  const outcome = await withSolver((solver) =>
    withStatusLine((show) =>
      solver.pulse(scene, pulse, (event) => {
        if (event.type === 'progress') return show?.(`${event.activity}, ${Math.round(100 * event.fraction)}%`)
        if (event.type === 'film') return frames?.begin(event.film)
        show?.(`Writing frame ${event.frame.index + 1}`)
        return frames?.write(event.frame)
      }),
    ),
  )
  if ('issues' in outcome) throw new InputError(outcome.issues.map(withMediumFlag).map(withFlagAsPath('pulse')))
  return outcome.result
}
