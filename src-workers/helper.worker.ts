import { exposeHelper } from './solve/helper'

exposeHelper()
