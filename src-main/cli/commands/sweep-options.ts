import { decimalIn } from '@shared/text/decimal'
import { MOST_SHARES } from '@shared/io/export/sweep-share'
import { InputError, inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { isSpectral } from '@shared/analyses/sweep/parameters'
import { WHOLE, type Part } from '@shared/analyses/sweep/shares'
import { pointCount, steppedValues, type Sweep, type SweepAxis } from '@shared/analyses/sweep/sweep'
import { wholeNumberOption } from '@main/cli/arguments'
import type { Arguments } from '@main/cli/command'

/** The solver's own names for these paths. Given those, it reuses grids and factorisations between points. */
const PARAMETER_NAMES = new Map([
  ['wave.frequency', 'frequency'],
  ['wave.wavenumber', 'wavenumber'],
  ['source.direction', 'direction'],
])

function rangeOf(flag: string, text: string): number[] {
  const fields = text.split(':')
  if (fields.length !== 3 || fields.map(decimalIn).includes(undefined)) {
    throw inputError(`${flag} needs FROM:TO:STEP, three numbers such as 100:2000:50, not "${text}"`)
  }
  const [from, to, step] = fields.map(Number)
  try {
    return steppedValues(from, to, step)
  } catch (error) {
    throw error instanceof InputError ? inputError(`${flag} ${text}: ${error.message}`) : error
  }
}

function variedAxis(text: string): SweepAxis {
  const [, path, range] = /^([^=]+)=(.*)$/.exec(text) ?? []
  if (!path) throw inputError(`--vary needs PATH=FROM:TO:STEP, such as obstacles[0].rotation=0:90:5, not "${text}"`)
  return { parameter: PARAMETER_NAMES.get(path) ?? path, values: rangeOf(`--vary ${path}`, range) }
}

/** Sorts the axes so that the one that is cheapest to change is last, and so changes fastest. */
const rank = ({ parameter }: SweepAxis): number => (parameter === 'direction' ? 2 : isSpectral(parameter) ? 1 : 0)

export function sweepOf(args: Arguments): Sweep {
  const axes: SweepAxis[] = []
  for (const text of args.options.get('vary')?.split(',') ?? []) {
    if (pointCount({ axes }) > LIMITS.sweepPoints) {
      throw inputError(`the sweep has more points than the limit of ${LIMITS.sweepPoints}`)
    }
    axes.push(variedAxis(text))
  }
  for (const parameter of PARAMETER_NAMES.values()) {
    const range = args.options.get(parameter)
    if (range) axes.push({ parameter, values: rangeOf(`--${parameter}`, range) })
  }
  if (axes.length === 0) throw inputError('say what to sweep, with --frequency, --wavenumber, --direction or --vary')
  for (const { parameter, values } of axes) {
    if (isSpectral(parameter) && values.some((value) => value <= 0)) {
      throw inputError(`the ${parameter} must be above zero throughout the sweep`)
    }
  }
  const angles = wholeNumberOption(args, 'angles', 1, LIMITS.angles)
  return { axes: axes.sort((a, b) => rank(a) - rank(b)), ...(angles && { angles }) }
}

export function partOf({ options }: Arguments): Part {
  const text = options.get('part')
  if (text === undefined) return WHOLE
  const [number, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? []
  if (number >= 1 && number <= count && count <= MOST_SHARES) return { number, count }
  throw inputError(`--part must be I/N, with I from 1 to N and N at most ${MOST_SHARES}, not "${text}"`)
}
