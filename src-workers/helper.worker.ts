import { watchedEndpoint } from '@shared/worker-watch'
import { exposeHelper } from './solve/helper'

exposeHelper(watchedEndpoint())
