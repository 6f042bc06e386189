import nodeEndpoint from 'comlink/dist/esm/node-adapter'
import { parentPort } from 'node:worker_threads'
import { exposeHelper } from '../../src-workers/solve/helper'

if (!parentPort) throw new Error('This file runs only as a worker thread of the farfield command.')
exposeHelper(nodeEndpoint(parentPort))
