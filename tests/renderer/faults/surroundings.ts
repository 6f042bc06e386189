import { expose } from 'comlink'
import { createPinia, disposePinia, setActivePinia } from 'pinia'
import { afterEach, beforeEach, vi } from 'vitest'
import { Solver } from '@workers/api'

// Import this before any store: it stands in for the window, its host and its workers.

/** Speaks Comlink to the real solver, but each call waits until the test lets it go. */
export class FakeWorker extends EventTarget {
  static all: FakeWorker[] = []
  readonly calls = []
  ended = false
  private readonly inside = new EventTarget()

  constructor() {
    super()
    FakeWorker.all.push(this)
    const solver = new Solver()
    const held = (target, names) =>
      Object.fromEntries(
        names.map((name) => [
          name,
          (...args) =>
            new Promise((resolve, reject) =>
              this.calls.push({
                name,
                args,
                resolve,
                reject,
                finish: async () => resolve(heldSolution(await target[name](...args))),
              }),
            ),
        ]),
      )
    const heldSolution = (outcome) =>
      outcome.solution
        ? { ...outcome, solution: { ...held(outcome.solution, ['verify', 'fieldMap']), grids: () => [] } }
        : outcome
    const endpoint = {
      addEventListener: (type, listener) => this.inside.addEventListener(type, listener),
      removeEventListener: () => {},
      postMessage: (data) => this.ended || this.dispatchEvent(new MessageEvent('message', { data })),
    }
    // The reader of outlines is a function, and the solver an object.
    const api = Object.assign(
      () => new Promise(() => {}),
      held(solver, ['solve', 'sweep', 'study', 'pulse', 'resonances', 'optimise', 'previewGrids']),
    )
    expose(api, endpoint)
  }

  postMessage(data) {
    this.inside.dispatchEvent(new MessageEvent('message', { data }))
  }

  terminate() {
    this.ended = true
  }

  crash(message?: string) {
    this.dispatchEvent(Object.assign(new Event('error'), { message }))
  }
}

/** A solution is behind a real message port, and each question and answer takes a turn of the event loop. */
export async function tick(milliseconds = 50) {
  await vi.advanceTimersByTimeAsync(milliseconds)
  for (let turn = 0; turn < 20; turn++) await new Promise(setImmediate)
}

/** The next call of this name to a living worker. */
export async function callOf(name: string) {
  await tick()
  const worker = FakeWorker.all.find(({ ended, calls }) => !ended && calls.some((call) => call.name === name))
  if (!worker) throw new Error(`No worker was asked to ${name}.`)
  const index = worker.calls.findIndex((call) => call.name === name)
  return { ...worker.calls.splice(index, 1)[0], worker }
}

export async function finish(name: string) {
  await (await callOf(name)).finish()
  await tick()
}

export const host = {
  setDocument: vi.fn(),
  save: vi.fn(async () => 'saved'),
  saveAs: vi.fn(async () => null),
  exportFile: vi.fn(async ({ suggestedName }) => suggestedName),
  askAboutUnsaved: vi.fn(async () => 'discard'),
  recentFiles: vi.fn(async () => []),
  addRecent: vi.fn(async () => {}),
  keepDraft: vi.fn(async () => {}),
  abandonedDrafts: vi.fn(async () => []),
  forgetDraft: vi.fn(async () => {}),
}

vi.stubGlobal('Worker', FakeWorker)
vi.stubGlobal('window', { farfieldHost: host, addEventListener: () => {} })
vi.stubGlobal('matchMedia', () => new EventTarget())

let pinia
beforeEach(() => {
  // Only now, since Vue would take it for a real one as it loads.
  vi.stubGlobal('document', Object.assign(new EventTarget(), { documentElement: { dataset: {} } }))
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  vi.resetAllMocks()
  FakeWorker.all = []
  setActivePinia((pinia = createPinia()))
})
afterEach(() => {
  disposePinia(pinia)
  vi.useRealTimers()
})

export const rod = (radius = 1) => ({
  format: 1,
  name: `Rod ${radius}`,
  wave: { wavenumber: 1 },
  source: { type: 'plane', direction: 0 },
  obstacles: [{ shape: { type: 'circle', radius }, surface: { type: 'soft' } }],
  solver: { method: 'multipole' },
})

export const fileOf = (scene, id = 'a') => ({
  id,
  name: `${id}.json`,
  bytes: new TextEncoder().encode(JSON.stringify(scene)),
})
