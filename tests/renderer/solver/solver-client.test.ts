import { releaseProxy } from 'comlink'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Interrupted, PATIENCE_MS, SolverClient } from '@renderer/solver/solver-client'

/** A client whose workers answer only when the test says so. */
function setUp() {
  const workers = []
  const released = []
  const client = new SolverClient((die) => {
    const calls = []
    const hold = (scene) => new Promise((resolve, reject) => calls.push({ scene, resolve, reject }))
    const solve = async (scene) => {
      const result = await hold(scene)
      return { result, solution: { grids: hold, [releaseProxy]: () => released.push(result) } }
    }
    const worker = { calls, die, api: { solve }, terminate: vi.fn() }
    workers.push(worker)
    return worker
  })
  const solve = (scene) =>
    client
      .solve(scene, () => {})
      .then(
        ({ result }) => result,
        (error) => error,
      )
  return { client, workers, solve, released }
}

const settle = () => vi.advanceTimersByTimeAsync(0)

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

test('solves only the latest of the scenes that arrive during a solve, on the same worker', async () => {
  const { workers, solve } = setUp()
  const [first, second, third] = ['a', 'b', 'c'].map(solve)
  workers[0].calls[0].resolve('result a')
  await settle()
  workers[0].calls[1].resolve('result c')

  expect(await first).toBeInstanceOf(Interrupted)
  expect(await second).toBeInstanceOf(Interrupted)
  expect(await third).toBe('result c')
  expect(workers[0].calls.map(({ scene }) => scene)).toEqual(['a', 'c'])
  await vi.advanceTimersByTimeAsync(10 * PATIENCE_MS)
  expect(workers[0].terminate).not.toHaveBeenCalled()
})

test('replaces the worker when a superseded solve runs long, and then leaves the new one be', async () => {
  const { workers, solve } = setUp()
  solve('slow')
  const wanted = solve('wanted')
  await vi.advanceTimersByTimeAsync(10 * PATIENCE_MS)

  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 0])
  workers[1].calls[0].resolve('result')
  expect(await wanted).toBe('result')
})

test('cancel ends a busy worker at once, and spares an idle one', async () => {
  const { client, workers, solve } = setUp()
  const cancelled = solve('a')
  client.cancel()
  expect(workers[0].terminate).toHaveBeenCalledOnce()
  expect(await cancelled).toBeInstanceOf(Interrupted)

  solve('b')
  workers[1].calls[0].resolve('result')
  await settle()
  client.cancel()
  expect(workers[1].terminate).not.toHaveBeenCalled()
})

test('never answers a question about one scene from another', async () => {
  const { client, workers, solve } = setUp()
  solve('a')
  workers[0].calls[0].resolve('result')
  await settle()
  const before = client.ask('a', (solved) => solved.grids()).catch((error) => error)
  solve('b')
  workers[0].calls[1].resolve('grids')

  expect(await before).toBeInstanceOf(Interrupted)
  await expect(client.ask('a', (solved) => solved.grids())).rejects.toBeInstanceOf(Interrupted)
})

test('reports the death of a worker, and starts another for the next solve', async () => {
  const { workers, solve } = setUp()
  const lost = solve('a')
  workers[0].die(new Error('out of memory'))
  expect((await lost).message).toBe('out of memory')

  const next = solve('a')
  workers[1].calls[0].resolve('result')
  expect(await next).toBe('result')
})

test('replaces a worker that threw, since its state cannot be trusted', async () => {
  const { workers, solve } = setUp()
  const failed = solve('a')
  workers[0].calls[0].reject(new RangeError('allocation failed'))
  expect(await failed).toBeInstanceOf(RangeError)
  await settle()
  solve('b')
  expect(workers[0].terminate).toHaveBeenCalledOnce()
  expect(workers[1].calls[0].scene).toBe('b')
})

test('lets go of each solution that is no longer wanted, and of no other', async () => {
  const { workers, solve, released } = setUp()
  solve('a')
  workers[0].calls[0].resolve('replaced')
  await settle()
  solve('b')
  solve('c')
  workers[0].calls[1].resolve('superseded')
  await settle()
  workers[0].calls[2].resolve('held')
  await settle()
  expect(released).toEqual(['replaced', 'superseded'])
})
