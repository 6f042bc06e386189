import { fileURLToPath } from 'node:url'
import { codeOf } from '@main/files/file-errors'
import { startServer, type WorkbenchServer } from '@main/cli/workbench-server'
import { wholeNumberOption } from '@main/cli/arguments'
import type { Arguments, ExitStatus } from '@main/cli/command'
import { print, printError } from '@main/cli/terminal'

/** Browsers keep a page's settings by port, so the same one is used whenever it is free. */
const DEFAULT_PORT = 7343

const REFUSALS = new Map([
  ['EADDRINUSE', 'is in use'],
  ['EACCES', 'is not open to this user'],
])

/** Serves until the process is stopped. */
export async function run(args: Arguments): Promise<ExitStatus> {
  const { url } = await listen(wholeNumberOption(args, 'port', 0, 65_535))
  print(url)
  if (process.stderr.isTTY) printError('Open this address in a browser. Press Ctrl+C to stop.')
  return new Promise(() => undefined)
}

async function listen(port?: number): Promise<WorkbenchServer> {
  const folder = fileURLToPath(new URL('../renderer', import.meta.url))
  try {
    return await startServer(folder, port ?? DEFAULT_PORT)
  } catch (error) {
    const refusal = REFUSALS.get(codeOf(error))
    if (!refusal) throw error
    if (port === undefined) return startServer(folder, 0)
    throw new Error(`port ${port} ${refusal}; choose another, or leave out --port`, { cause: error })
  }
}
