import { parseArgs } from 'node:util'
import { inputError, type Issue } from '@shared/input-error'
import { decimalIn } from '@shared/text/decimal'
import { listed } from '@shared/text/wording'
import type { Arguments, Command } from './command'
import { suggestion, usageOf } from './help'

/** A name that ends in three dots may be repeated. A repeated option adds to its comma-separated list. */
const takesMany = (name = ''): boolean => name.endsWith('...')

/** Node's parser splits the line; the checks are made here, to say plainly what is wrong. */
export function parseArguments(name: string, command: Command, args: string[]): Arguments {
  const known = new Map(Object.entries(command.options))
  const refuse = (cause: string): never => {
    throw inputError(`${cause}\nUsage: ${usageOf(name, command)}`)
  }
  const { tokens, positionals: operands } = parseArgs({
    args,
    options: Object.fromEntries([...known].map(([key, { value }]) => [key, { type: value ? 'string' : 'boolean' }])),
    strict: false,
    tokens: true,
  })

  const options = new Map<string, string>()
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const { rawName, value } = token
    const flags = [...known.keys()].map((key) => `--${key}`)
    const option = known.get(token.name) ?? refuse(`unknown option ${rawName}${suggestion(rawName, flags)}`)
    if (option.value && (!value || value.startsWith('--'))) refuse(`${rawName} needs a value`)
    if (!option.value && value !== undefined) refuse(`${rawName} takes no value`)
    const earlier = takesMany(option.value) ? options.get(token.name) : undefined
    options.set(token.name, earlier ? `${earlier},${value}` : (value ?? ''))
  }
  if (operands.length < command.operands.length) refuse(`${command.operands[operands.length]} is missing`)
  if (operands.length > command.operands.length && !takesMany(command.operands.at(-1))) {
    refuse(`unexpected argument "${operands[command.operands.length]}"`)
  }
  return { operands, options }
}

export function wholeNumberOption(
  { options }: Arguments,
  name: string,
  least: number,
  most: number,
): number | undefined {
  const text = options.get(name)
  if (text === undefined) return undefined
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text)
  throw inputError(`--${name} must be a whole number from ${least} to ${most}, not "${text}"`)
}

export function choiceOption<Choice extends string>(
  { options }: Arguments,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const text = options.get(name)
  const chosen = choices.find((known) => known === text)
  if (chosen || text === undefined) return chosen
  throw inputError(`--${name} must be ${listed(choices, 'or')}, not "${text}"${suggestion(text, [...choices])}`)
}

export function numberOption({ options }: Arguments, name: string): number | undefined {
  const text = options.get(name)
  if (text === undefined) return undefined
  const value = decimalIn(text)
  if (value !== undefined) return value
  throw inputError(`--${name} must be a number, not "${text}"`)
}

/** The pairs of "a=1,b=2,3". A value may have commas of its own, so only one before the next name divides them. */
export function assignmentsOption({ options }: Arguments, name: string, form: string): [string, string][] {
  return (options.get(name)?.split(/,(?=[^,=]*=)/) ?? []).map((item) => {
    const [, key, value] = /^([^=]+)=(.+)$/s.exec(item) ?? []
    if (!key) throw inputError(`--${name} needs ${form}, not "${item}"`)
    return [key.trim(), value.trim()]
  })
}

/** Rewrites a problem's path [subject, field] as --field, the flag that the user typed. */
export const withFlagAsPath =
  (subject: string) =>
  (issue: Issue): Issue =>
    issue.path[0] === subject ? { ...issue, path: [`--${issue.path[1]}`] } : issue
