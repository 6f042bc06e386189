import { version } from '../../package.json'
import { formatIssue, InputError, inputError } from '@shared/input-error'
import { parseArguments } from './arguments'
import { EXIT, type ExitStatus } from './command'
import { COMMANDS } from './command-table'
import { commandHelp, generalHelp, suggestion } from './help'
import { print, printError } from './terminal'

const MOST_ISSUES = 20

const asksForHelp = (argument: string): boolean => argument === '--help' || argument === '-h'

function printAndSucceed(text: string): ExitStatus {
  print(text)
  return EXIT.done
}

async function run(args: string[]): Promise<ExitStatus> {
  if (args.length === 0) {
    printError(generalHelp(COMMANDS))
    return EXIT.badInput
  }
  const [name, ...rest] = args
  if (asksForHelp(name)) return printAndSucceed(generalHelp(COMMANDS))
  if (name === '--version') return printAndSucceed(version)

  const command = COMMANDS.get(name)
  if (!command) {
    const hint = suggestion(name, [...COMMANDS.keys(), '--help', '--version']) || '; see farfield --help'
    throw inputError(`unknown command "${name}"${hint}`)
  }
  if (rest.some(asksForHelp)) return printAndSucceed(commandHelp(name, command))
  const checked = parseArguments(name, command, rest)
  return (await command.load()).run(checked)
}

/** Runs a command line, and turns whatever goes wrong into a message and an exit status. */
export async function dispatch(args: string[]): Promise<ExitStatus> {
  try {
    return await run(args)
  } catch (error) {
    if (error instanceof InputError) {
      const { issues } = error
      for (const issue of issues.slice(0, MOST_ISSUES)) printError(`farfield: ${formatIssue(issue)}`)
      if (issues.length > MOST_ISSUES) printError('farfield: and further problems')
      return EXIT.badInput
    }
    const details = error instanceof Error && (process.env.FARFIELD_DEBUG ? error.stack : error.message)
    printError(`farfield: ${details || String(error)}`)
    return EXIT.failed
  }
}
