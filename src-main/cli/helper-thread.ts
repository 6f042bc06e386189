import nodeEndpoint from 'comlink/dist/esm/node-adapter'
import { parentPort, workerData } from 'node:worker_threads'
import { exposeHelper } from '@workers/solve/helper'

if (!parentPort) throw new Error('This file runs only as a worker thread of the farfield command.')
const post = parentPort.postMessage.bind(parentPort)

// A thread that is given a sweep leads it. Any other joins a pool.
if (workerData) void import('./sweep-thread').then(({ sweepHere }) => sweepHere(workerData, post)).then(post)
else exposeHelper(nodeEndpoint(parentPort))
