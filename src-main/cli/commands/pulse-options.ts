import { decimalIn } from '@shared/formats/decimal'
import { listed } from '@shared/formats/wording'
import { inputError } from '@shared/input-error'
import { PULSE_LIMITS } from '@shared/pulse/check'
import { PULSE_METHODS, type Pulse, type Waveform } from '@shared/pulse/pulse'
import { DEFAULT_WAVEFORMS } from '@shared/pulse/waveforms'
import { wholeNumberOption } from '@main/cli/arguments'
import type { Arguments } from '@main/cli/command'
import { suggestion } from '@main/cli/help'

/** Ranges are checked by the solver, which knows the scene. */
export function pulseOf(args: Arguments): Pulse {
  const count = wholeNumberOption(args, 'frames', ...PULSE_LIMITS.frames)
  if (count && !args.options.has('out')) throw inputError('--frames needs --out, the folder to write them into')
  return {
    waveform: waveformOf(args),
    method: wordOption(args, 'method', PULSE_METHODS),
    periods: numberOption(args, 'periods'),
    tolerance: numberOption(args, 'tolerance'),
    frames: count ? { count } : undefined,
  }
}

function waveformOf(args: Arguments): Waveform {
  const types = Object.values(DEFAULT_WAVEFORMS).map(({ type }) => type)
  const defaults = DEFAULT_WAVEFORMS[wordOption(args, 'waveform', types) ?? 'ricker']
  const cycles = numberOption(args, 'cycles')
  const bandwidth = numberOption(args, 'bandwidth')
  if (bandwidth !== undefined && defaults.type !== 'chirp') throw inputError('--bandwidth needs --waveform chirp')
  if (cycles !== undefined && defaults.type === 'ricker') throw inputError('--cycles needs --waveform burst or chirp')
  return { ...defaults, ...(cycles !== undefined && { cycles }), ...(bandwidth !== undefined && { bandwidth }) }
}

function wordOption<Word extends string>(
  { options }: Arguments,
  name: string,
  words: readonly Word[],
): Word | undefined {
  const text = options.get(name)
  const word = words.find((known) => known === text)
  if (word || text === undefined) return word
  throw inputError(`--${name} must be ${listed(words, 'or')}, not "${text}"${suggestion(text, [...words])}`)
}

function numberOption({ options }: Arguments, name: string): number | undefined {
  const text = options.get(name)
  if (text === undefined) return undefined
  const value = decimalIn(text)
  if (value !== undefined) return value
  throw inputError(`--${name} must be a number, not "${text}"`)
}
