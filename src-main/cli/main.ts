import { codeOf } from '../files/file-errors'
import { dispatch } from './dispatch'

// A reader that stops early, as `head` does, is no failure.
process.stdout.on('error', (error) => {
  if (codeOf(error) === 'EPIPE') return
  console.error(`farfield: cannot write the output: ${error.message}`)
  process.exit(1)
})

const drained = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((resolve) => stream.write('', resolve))

// Left to end by itself, Node 20 can deadlock waiting for its background compiler. Pipes must take their text first.
void dispatch(process.argv.slice(2)).then(async (status) => {
  await Promise.all([process.stdout, process.stderr].map(drained))
  process.exit(status)
})
