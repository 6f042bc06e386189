import { parentPort } from 'node:worker_threads'
import { libraryTypes } from './library-types.mjs'

parentPort.postMessage(await libraryTypes())
