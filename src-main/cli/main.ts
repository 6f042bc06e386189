import { causeOf, codeOf } from '@main/files/file-errors'
import { EXIT } from './command'
import { dispatch } from './dispatch'
import { printError } from './terminal'

let lostOutput: string | undefined

// The command goes on, since it may have files to write. A reader that stops early, as `head` does, is no failure.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') lostOutput ??= causeOf(error)
})
process.stderr.on('error', () => undefined)

const drained = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((resolve) => stream.write('', resolve))

// Left to end by itself, Node 20 can deadlock waiting for its background compiler. Pipes must take their text first.
void dispatch(process.argv.slice(2)).then(async (status) => {
  await drained(process.stdout)
  if (lostOutput) printError(`farfield: cannot write the output: ${lostOutput}`)
  await drained(process.stderr)
  process.exit(lostOutput ? EXIT.failed : status)
})
