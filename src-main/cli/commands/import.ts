import { basename } from 'node:path'
import { listed } from '@shared/formats/wording'
import { importOutlines } from '@shared/import/import-outlines'
import { counted } from '@shared/import/phrases'
import { LENGTH_UNITS, type ImportResult, type LengthUnit, type Smoothing } from '@shared/import/types'
import { inputError } from '@shared/input-error'
import { readInput } from '@main/files/read-input'
import { EXIT, type Arguments, type ExitStatus } from '@main/cli/command'
import { rounded } from '@main/cli/summary'
import { aligned, print, printable, printError } from '@main/cli/terminal'

const MOST_ROWS = 20
const UNITS = Object.keys(LENGTH_UNITS).filter((name): name is LengthUnit => name in LENGTH_UNITS)
const SMOOTHINGS: Smoothing[] = ['auto', 'polygon', 'smooth']
const FORMATS = {
  dxf: 'DXF',
  svg: 'SVG',
  points: 'a point list',
  selig: 'a Selig airfoil',
  lednicer: 'a Lednicer airfoil',
}
const UNIT_ORIGINS = { option: 'as asked', file: 'as the file states', default: 'since the file states none' }

export async function run(args: Arguments): Promise<ExitStatus> {
  const [path] = args.operands
  const options = {
    unit: choice(args, 'unit', UNITS),
    smoothing: choice(args, 'smoothing', SMOOTHINGS),
    cornerAngle: cornerAngle(args),
  }
  const result = importOutlines(readInput(path), basename(path), options)
  print(args.options.has('json') ? JSON.stringify(result) : summarise(result))
  for (const warning of result.warnings) printError(`warning: ${warning}`)
  return EXIT.done
}

function choice<Choice extends string>({ options }: Arguments, name: string, choices: Choice[]): Choice | undefined {
  const text = options.get(name)
  const chosen = choices.find((known) => known === text)
  if (text !== undefined && !chosen) throw inputError(`--${name} must be ${listed(choices, 'or')}, not "${text}"`)
  return chosen
}

function cornerAngle({ options }: Arguments): number | undefined {
  const text = options.get('corner-angle')
  if (text === undefined) return undefined
  if (/^\d*\.?\d+$/.test(text) && Number(text) <= 180) return Number(text)
  throw inputError(`--corner-angle must be from 0 to 180 degrees, not "${text}"`)
}

function summarise({ outlines, format, unit }: ImportResult): string {
  const rows = outlines
    .slice(0, MOST_ROWS)
    .map(({ name, shape, area, perimeter, bounds: [left, bottom, right, top] }, i) => [
      name ?? String(i + 1),
      shape.type,
      `${rounded(right - left)} × ${rounded(top - bottom)}`,
      `${rounded(left)}, ${rounded(bottom)}`,
      rounded(area),
      rounded(perimeter),
    ])
  const size = unit.metres === 1 ? '' : ` (${rounded(unit.metres)} m)`
  const lines = [
    `${counted(outlines.length, 'outline')} from ${FORMATS[format]}. Unit: ${unit.name}${size}, ${UNIT_ORIGINS[unit.from]}.`,
    '',
    ...aligned([['', 'shape', 'size (m)', 'lower left (m)', 'area (m²)', 'perimeter (m)'], ...rows]),
    ...(outlines.length > MOST_ROWS ? [`  and ${outlines.length - MOST_ROWS} more; --json lists all`] : []),
  ]
  return printable(lines.join('\n'))
}
