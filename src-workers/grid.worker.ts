import { expose } from 'comlink'
import { watchedEndpoint } from '@shared/worker-watch'
import { GridService } from './grid-api'

expose(new GridService(), watchedEndpoint())
