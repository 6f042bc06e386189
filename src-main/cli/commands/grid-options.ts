import { GRID_FORMAT_NAMES, type GridFormatName } from '@shared/grid/files'
import { GRID_GENERATORS, GRID_LIMITS, GRID_TOPOLOGIES, type GridSettings } from '@shared/grid/settings'
import { inputError, type Issue } from '@shared/input-error'
import { listed } from '@shared/text/wording'
import { choiceOption, numberOption, wholeNumberOption } from '@main/cli/arguments'
import type { Arguments } from '@main/cli/command'

const flagOf = (field: string): string => field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

/** Names a problem with a grid's setting by the flag that sets it. */
export const withGridFlagAsPath = (issue: Issue): Issue => ({
  ...issue,
  path: issue.path.map((field) => `--${flagOf(String(field))}`),
})

/** The generator checks the numbers, since it knows the body. */
export function gridSettings(args: Arguments): GridSettings {
  const count = (name: 'around' | 'outward' | 'wake'): number | undefined =>
    wholeNumberOption(args, name, GRID_LIMITS[name].least, GRID_LIMITS[name].most)
  const number = (field: keyof GridSettings): number | undefined => numberOption(args, flagOf(field))
  return {
    topology: choiceOption(args, 'topology', GRID_TOPOLOGIES),
    generator: choiceOption(args, 'generator', GRID_GENERATORS),
    around: count('around'),
    outward: count('outward'),
    wake: count('wake'),
    radius: number('radius'),
    firstHeight: number('firstHeight'),
    yPlus: number('yPlus'),
    reynolds: number('reynolds'),
    noseClustering: number('noseClustering'),
    tailClustering: number('tailClustering'),
    cornerClustering: number('cornerClustering'),
    keepPoints: args.options.has('keep-points') || undefined,
  }
}

export function gridFormats({ options }: Arguments): GridFormatName[] {
  const text = options.get('formats')
  if (text === undefined) return GRID_FORMAT_NAMES
  if (!options.has('out')) throw inputError('--formats needs --out, the folder to write them into')
  const names = text.split(',').map((name) => name.trim())
  const unknown = names.find((name) => !GRID_FORMAT_NAMES.some((known) => known === name))
  if (unknown !== undefined) throw inputError(`--formats takes ${listed(GRID_FORMAT_NAMES, 'and')}, not "${unknown}"`)
  return GRID_FORMAT_NAMES.filter((known) => names.includes(known))
}
