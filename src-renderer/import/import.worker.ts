import { expose } from 'comlink'
import { watchedEndpoint } from '../../src-shared/worker-watch'
import { previewImport } from './preview'

expose(previewImport, watchedEndpoint())
