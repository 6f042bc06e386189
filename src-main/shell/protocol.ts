import { protocol } from 'electron'
import { replyWithFile } from '@main/files/static-files'

const SCHEME = 'farfield'
export const WORKBENCH_URL = `${SCHEME}://workbench/`

/** Must run before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    {
      scheme: SCHEME,
      // A standard scheme has an origin, which modules, workers, storage and the policy's 'self' all need.
      privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true },
    },
  ])
}

export function serveWorkbench(folder: string): void {
  protocol.handle(SCHEME, async ({ method, url }) => {
    if (!url.startsWith(WORKBENCH_URL)) return new Response(null, { status: 404 })
    const { status, headers, body } = await replyWithFile(folder, method, url)
    return new Response(body, { status, headers })
  })
}
