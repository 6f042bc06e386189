import { likelyMeant } from '@shared/text/wording'
import type { Command, Option } from './command'
import { aligned } from './terminal'

const flagOf = (name: string, { value }: Option): string => (value ? `--${name} ${value}` : `--${name}`)

export function usageOf(name: string, { operands, options }: Command): string {
  const flags = Object.entries(options).map(([key, option]) => `[${flagOf(key, option)}]`)
  return ['farfield', name, ...operands, ...flags].join(' ')
}

export function commandHelp(name: string, command: Command): string {
  const rows = Object.entries(command.options).map(([key, option]) => [flagOf(key, option), option.help])
  return [`${command.summary}.`, '', `Usage: ${usageOf(name, command)}`, '', ...aligned(rows)].join('\n')
}

export function generalHelp(commands: ReadonlyMap<string, Command>): string {
  return [
    'Farfield computes how obstacles scatter waves.',
    '',
    'Usage:',
    ...aligned([
      ...[...commands].map(([name, command]) => [['farfield', name, ...command.operands].join(' '), command.summary]),
      ['farfield COMMAND --help', "Explain a command's options"],
      ['farfield --version', 'Print the version'],
    ]),
    '',
    'Exit status: 0 done; 2 bad input or past a limit; 3 the result missed its tolerance; 1 anything else.',
  ].join('\n')
}

export function suggestion(word: string, known: string[]): string {
  const meant = likelyMeant(word, known)
  return meant ? `; did you mean ${meant}?` : ''
}
