import { expose } from 'comlink'
import { previewImport } from './preview'

expose(previewImport)
