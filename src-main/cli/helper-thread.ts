import nodeEndpoint from 'comlink/dist/esm/node-adapter'
import { parentPort, workerData } from 'node:worker_threads'
import { exposeHelper } from '@workers/helper'
import { useFastestKernels } from './kernels'

if (!parentPort) throw new Error('This file runs only as a worker thread of the farfield command.')
const post = parentPort.postMessage.bind(parentPort)
useFastestKernels()

// A thread started with a sweep as its data runs that sweep. Any other is a helper in the solver's pool.
if (workerData)
  void import('./sweep-thread').then(({ sweepInThisThread }) => sweepInThisThread(workerData, post)).then(post)
else exposeHelper(nodeEndpoint(parentPort))
