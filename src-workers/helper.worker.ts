import { watchedEndpoint } from '@shared/worker-watch'
import { exposeHelper } from './helper'

exposeHelper(watchedEndpoint())
