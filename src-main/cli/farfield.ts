#!/usr/bin/env node
import { codeOf } from '../files/file-errors'
import { dispatch } from './dispatch'

// A reader that stops early, as `head` does, is no failure.
process.stdout.on('error', (error) => {
  if (codeOf(error) === 'EPIPE') return
  console.error(`farfield: cannot write the output: ${error.message}`)
  process.exit(1)
})

// Not process.exit(), which would cut off whatever a pipe has not yet taken.
void dispatch(process.argv.slice(2)).then((status) => (process.exitCode = status))
