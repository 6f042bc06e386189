import type { ParameterDefinitions, SceneDocument } from '@shared/document/document'
import { parseDocument } from '@shared/document/parse'
import { resolve } from '@shared/document/resolve'
import type { Scene } from '@shared/document/schema'
import { withChoice } from '@shared/document/variants'
import { InputError, rethrowUnless } from '@shared/input-error'
import { decimalIn } from '@shared/text/decimal'
import { readInput } from '@main/files/read-input'
import { assignmentsOption } from './arguments'
import type { Arguments } from './command'

function valuesSet(args: Arguments): ParameterDefinitions {
  const assignments = assignmentsOption(args, 'set', 'NAME=VALUE, such as height=4')
  return Object.fromEntries(
    assignments.map(([name, value]) => [name.replace(/^parameters\./, ''), decimalIn(value) ?? value]),
  )
}

/** The document that the first operand names, with the values of --variant and --set in its parameters. */
export function readDocument(args: Arguments, bytes = readInput(args.operands[0])): SceneDocument {
  const choice = { variant: args.options.get('variant'), set: valuesSet(args) }
  const document = parseDocument(bytes)
  try {
    return withChoice(document, choice)
  } catch (error) {
    const { issues } = rethrowUnless(InputError, error)
    throw new InputError(issues.map((issue) => ({ ...issue, path: [`--${issue.path[0]}`] })))
  }
}

export const readScene = (args: Arguments): Scene => resolve(readDocument(args))
