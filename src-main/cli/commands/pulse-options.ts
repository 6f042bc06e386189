import { PULSE_LIMITS } from '@shared/analyses/pulse/check'
import { PULSE_METHODS, type Pulse, type Waveform } from '@shared/analyses/pulse/pulse'
import { DEFAULT_WAVEFORMS } from '@shared/analyses/pulse/waveforms'
import { inputError } from '@shared/input-error'
import { choiceOption, numberOption, wholeNumberOption } from '@main/cli/arguments'
import type { Arguments } from '@main/cli/command'
import { suggestion } from '@main/cli/help'
import { pulseFrom } from '@shared/analyses/pulse/schema'
import type { SceneDocument } from '@shared/document/document'
import { mediumOf } from './pulse-medium'

/** Ranges are checked by the solver, which knows the scene. */
export function pulseOf(args: Arguments, document: SceneDocument): Pulse {
  const saved = savedPulse(args, document)
  const count = wholeNumberOption(args, 'frames', ...PULSE_LIMITS.frames)
  if (count && !args.options.has('out')) throw inputError('--frames needs --out, the folder to write them into')
  return {
    waveform: waveformOf(args, saved.waveform),
    method: choiceOption(args, 'method', PULSE_METHODS) ?? saved.method,
    periods: numberOption(args, 'periods') ?? saved.periods,
    tolerance: numberOption(args, 'tolerance') ?? saved.tolerance,
    medium: mediumOf(args, saved.medium),
    frames: count ? { count } : undefined,
  }
}

function savedPulse({ options }: Arguments, { analyses = [] }: SceneDocument): Pulse {
  const name = options.get('analysis')
  const pulses = analyses.filter((analysis) => analysis.type === 'pulse')
  const saved = pulses.find((pulse) => pulse.name === name)
  if (saved || name === undefined) return pulseFrom(saved ?? {})
  throw inputError(
    `--analysis: the scene has no pulse named "${name}"${suggestion(
      name,
      pulses.map((pulse) => pulse.name),
    )}`,
  )
}

function waveformOf(args: Arguments, saved: Waveform): Waveform {
  const types = Object.values(DEFAULT_WAVEFORMS).map(({ type }) => type)
  const type = choiceOption(args, 'waveform', types)
  const defaults = type ? DEFAULT_WAVEFORMS[type] : saved
  const cycles = numberOption(args, 'cycles')
  const bandwidth = numberOption(args, 'bandwidth')
  if (bandwidth !== undefined && defaults.type !== 'chirp') throw inputError('--bandwidth needs --waveform chirp')
  if (cycles !== undefined && defaults.type === 'ricker') throw inputError('--cycles needs --waveform burst or chirp')
  return { ...defaults, ...(cycles !== undefined && { cycles }), ...(bandwidth !== undefined && { bandwidth }) }
}
