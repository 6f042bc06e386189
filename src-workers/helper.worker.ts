import { watchedEndpoint } from '../src-shared/worker-watch'
import { exposeHelper } from './solve/helper'

exposeHelper(watchedEndpoint())
