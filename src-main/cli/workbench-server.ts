import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { replyWithFile } from '@main/files/static-files'

const LOOPBACK = '127.0.0.1'

export interface WorkbenchServer {
  url: string
  close(): Promise<void>
}

/** Serves the built workbench to this machine only. Port 0 takes any free port. */
export async function startServer(folder: string, port: number): Promise<WorkbenchServer> {
  if (!existsSync(join(folder, 'index.html'))) throw new Error('the workbench is not built; run `npm run build`')
  const server = createServer(async ({ method = 'GET', url = '/' }, response) => {
    const { status, headers, body } = await replyWithFile(folder, method, url)
    response.writeHead(status, headers).end(body)
  })
  await once(server.listen(port, LOOPBACK), 'listening')
  const address = server.address()
  return {
    url: `http://${LOOPBACK}:${typeof address === 'object' && address ? address.port : port}/`,
    async close() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}
