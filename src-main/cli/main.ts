import { causeOf, codeOf } from '@main/files/file-errors'
import { EXIT } from './command'
import { dispatch } from './dispatch'
import { useFastestKernels } from './kernels'
import { printError } from './terminal'

useFastestKernels()

let outputFailure: string | undefined

// If printing fails the command goes on, since it may have files to write.
// A reader that stops early, as `head` does, is no failure.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') outputFailure ??= causeOf(error)
})
process.stderr.on('error', () => undefined)

const flush = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((resolve) => stream.write('', resolve))

// Node 20 can deadlock on its background compiler if left to end by itself, so exit once the output is flushed.
void dispatch(process.argv.slice(2)).then(async (status) => {
  await flush(process.stdout)
  if (outputFailure) printError(`farfield: cannot write the output: ${outputFailure}`)
  await flush(process.stderr)
  process.exit(outputFailure ? EXIT.failed : status)
})
