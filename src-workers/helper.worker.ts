import { exposeHelper } from './pool/helper'

exposeHelper()
