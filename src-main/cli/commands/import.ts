import { basename } from 'node:path'
import { inputError } from '@shared/input-error'
import { importOutlines } from '@shared/io/import/import-outlines'
import type { ImportedOutline, ImportResult } from '@shared/io/import/types'
import { counted } from '@shared/text/wording'
import { EXIT, type Arguments, type ExitStatus } from '@main/cli/command'
import { rounded } from '@main/cli/summary'
import { aligned, print, printable, printError } from '@main/cli/terminal'
import { readInput } from '@main/files/read-input'
import { importOptions } from './import-options'

const MOST_ROWS = 20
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
  const options = { ...importOptions(args), pick: pickedNumbers(args), keepHoles: args.options.has('keep-holes') }
  const result = importOutlines(readInput(path), basename(path), options)
  print(args.options.has('json') ? JSON.stringify(result) : summarise(result))
  for (const warning of result.warnings) printError(`warning: ${warning}`)
  return EXIT.done
}

function pickedNumbers({ options }: Arguments): number[] | undefined {
  const text = options.get('pick')
  if (text === undefined) return undefined
  if (/^\d+(, ?\d+)*$/.test(text)) return text.split(',').map(Number)
  throw inputError(`--pick must list the numbers of outlines, such as 2,5, not "${text}"`)
}

function table(outlines: ImportedOutline[], showsLayers: boolean): string[] {
  const showsHosts = outlines.some(({ inside }) => inside)
  const showsParts = outlines.some(({ parts }) => parts)
  const headings = ['', 'shape', 'size (m)', 'lower left (m)', 'area (m²)', 'perimeter (m)']
  if (showsLayers) headings.push('layer')
  if (showsHosts) headings.push('inside')
  if (showsParts) headings.push('parts')
  const rows = outlines.slice(0, MOST_ROWS).map((outline) => {
    const { number, name, shape, area, perimeter, layer, inside } = outline
    const [left, bottom, right, top] = outline.bounds
    return [
      name ? `${number} ${name}` : String(number),
      shape.type,
      `${rounded(right - left)} × ${rounded(top - bottom)}`,
      `${rounded(left)}, ${rounded(bottom)}`,
      rounded(area),
      rounded(perimeter),
      ...(showsLayers ? [layer ?? ''] : []),
      ...(showsHosts ? [String(inside ?? '')] : []),
      ...(showsParts ? [String(outline.parts?.length ?? '')] : []),
    ]
  })
  const rest = outlines.length > MOST_ROWS ? [`  and ${outlines.length - MOST_ROWS} more; --json lists all`] : []
  return [...aligned([headings, ...rows]), ...rest]
}

function summarise({ outlines, others, layers, format, unit }: ImportResult): string {
  const size = unit.metres === 1 ? '' : ` (${rounded(unit.metres)} m)`
  const lines = [
    `${counted(outlines.length, 'outline')} from ${FORMATS[format]}. Unit: ${unit.name}${size}, ${UNIT_ORIGINS[unit.from]}.`,
    '',
    ...table(outlines, layers.length > 1),
  ]
  if (others.length > 0)
    lines.push(
      '',
      `Not taken; choose with --pick${others.some(({ inside }) => inside) ? ' or --keep-holes' : ''}:`,
      '',
      ...table(others, layers.length > 1),
    )
  return printable(lines.join('\n'))
}
