import { expose } from 'comlink'
import { watchedEndpoint } from '@shared/worker-watch'
import { previewImport } from './preview'

expose(previewImport, watchedEndpoint())
