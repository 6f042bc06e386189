import { PULSE_LIMITS } from '@shared/analyses/pulse/check'
import { PULSE_METHODS, type Pulse, type Waveform } from '@shared/analyses/pulse/pulse'
import { DEFAULT_WAVEFORMS } from '@shared/analyses/pulse/waveforms'
import { inputError } from '@shared/input-error'
import { choiceOption, numberOption, wholeNumberOption } from '@main/cli/arguments'
import type { Arguments } from '@main/cli/command'

/** Ranges are checked by the solver, which knows the scene. */
export function pulseOf(args: Arguments): Pulse {
  const count = wholeNumberOption(args, 'frames', ...PULSE_LIMITS.frames)
  if (count && !args.options.has('out')) throw inputError('--frames needs --out, the folder to write them into')
  return {
    waveform: waveformOf(args),
    method: choiceOption(args, 'method', PULSE_METHODS),
    periods: numberOption(args, 'periods'),
    tolerance: numberOption(args, 'tolerance'),
    frames: count ? { count } : undefined,
  }
}

function waveformOf(args: Arguments): Waveform {
  const types = Object.values(DEFAULT_WAVEFORMS).map(({ type }) => type)
  const defaults = DEFAULT_WAVEFORMS[choiceOption(args, 'waveform', types) ?? 'ricker']
  const cycles = numberOption(args, 'cycles')
  const bandwidth = numberOption(args, 'bandwidth')
  if (bandwidth !== undefined && defaults.type !== 'chirp') throw inputError('--bandwidth needs --waveform chirp')
  if (cycles !== undefined && defaults.type === 'ricker') throw inputError('--cycles needs --waveform burst or chirp')
  return { ...defaults, ...(cycles !== undefined && { cycles }), ...(bandwidth !== undefined && { bandwidth }) }
}
