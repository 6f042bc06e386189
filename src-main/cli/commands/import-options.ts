import { inputError } from '@shared/input-error'
import { LENGTH_UNITS, type ImportOptions, type LengthUnit, type Smoothing } from '@shared/io/import/types'
import { choiceOption } from '@main/cli/arguments'
import type { Arguments } from '@main/cli/command'

const UNITS = Object.keys(LENGTH_UNITS).filter((name): name is LengthUnit => name in LENGTH_UNITS)
const SMOOTHINGS: Smoothing[] = ['auto', 'polygon', 'smooth']

/** How an outline file is to be read. */
export function importOptions(args: Arguments): ImportOptions {
  return {
    unit: choiceOption(args, 'unit', UNITS),
    smoothing: choiceOption(args, 'smoothing', SMOOTHINGS),
    cornerAngle: cornerAngle(args),
    layer: args.options.get('layer'),
  }
}

function cornerAngle({ options }: Arguments): number | undefined {
  const text = options.get('corner-angle')
  if (text === undefined) return undefined
  if (/^\d*\.?\d+$/.test(text) && Number(text) <= 180) return Number(text)
  throw inputError(`--corner-angle must be from 0 to 180 degrees, not "${text}"`)
}
