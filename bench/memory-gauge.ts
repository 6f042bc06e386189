import type { CDPSession, Page } from 'playwright-core'

type Send = <Reply>(method: string, params?: object) => Promise<Reply>

interface Handle {
  objectId: string
}

/** In bytes. */
interface ThreadMemory {
  heap: number
  buffers: number
  webAssembly: number
}

const MEGABYTE = 1e6

/** Playwright has no protocol session for a worker, so messages to one go through the browser's. */
async function inTarget<Result>(
  browser: CDPSession,
  targetId: string,
  work: (send: Send) => Promise<Result>,
): Promise<Result> {
  const { sessionId } = await browser.send('Target.attachToTarget', { targetId, flatten: false })
  let lastId = 0
  const send: Send = (method, params) =>
    new Promise((resolve, reject) => {
      const id = ++lastId
      browser.on('Target.receivedMessageFromTarget', function listen(event) {
        const reply = JSON.parse(event.message)
        if (event.sessionId !== sessionId || reply.id !== id) return
        browser.off('Target.receivedMessageFromTarget', listen)
        if (reply.error) reject(new Error(`${method}: ${reply.error.message}`))
        else resolve(reply.result)
      })
      const message = JSON.stringify({ id, method, params })
      browser.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject)
    })
  return work(send).finally(() => browser.send('Target.detachFromTarget', { sessionId }))
}

async function webAssemblyBytes(send: Send): Promise<number> {
  const prototype = await send<{ result: Handle }>('Runtime.evaluate', { expression: 'WebAssembly.Memory.prototype' })
  const { objects } = await send<{ objects: Handle }>('Runtime.queryObjects', {
    prototypeObjectId: prototype.result.objectId,
  })
  const total = await send<{ result: { value: number } }>('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration: 'function () { return this.reduce((sum, { buffer }) => sum + buffer.byteLength, 0) }',
  })
  return total.result.value
}

async function memoryOf(send: Send): Promise<ThreadMemory> {
  const webAssembly = await webAssemblyBytes(send)
  // Twice, since what finalisers let go waits for the next collection.
  for (let i = 0; i < 2; i++) await send('HeapProfiler.collectGarbage')
  const usage = await send<{ usedSize: number; backingStorageSize: number }>('Runtime.getHeapUsage')
  return { heap: usage.usedSize, buffers: usage.backingStorageSize, webAssembly }
}

/** What a page and its workers hold after collection. */
export async function readMemory(browser: CDPSession, page: Page): Promise<Record<string, number>> {
  const { targetInfos } = await browser.send('Target.getTargets')
  async function threadsOf(kind: 'page' | 'worker'): Promise<ThreadMemory[]> {
    const targets = targetInfos.filter(({ type, url }) => type === kind && url.startsWith(page.url()))
    return Promise.all(targets.map(({ targetId }) => inTarget(browser, targetId, memoryOf)))
  }
  const workers = await threadsOf('worker')
  const pages = await threadsOf('page')
  const session = await page.context().newCDPSession(page)
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters').finally(() => session.detach())
  const megabytes = (threads: ThreadMemory[], part: keyof ThreadMemory): number =>
    threads.reduce((sum, thread) => sum + thread[part], 0) / MEGABYTE
  return {
    'page heap, MB': megabytes(pages, 'heap'),
    'page array buffers, MB': megabytes(pages, 'buffers'),
    'DOM nodes': nodes,
    'event listeners': jsEventListeners,
    workers: workers.length,
    'workers’ heaps, MB': megabytes(workers, 'heap'),
    'workers’ array buffers, MB': megabytes(workers, 'buffers'),
    'workers’ WebAssembly, MB': megabytes(workers, 'webAssembly'),
  }
}
