import { axesLayer } from './axes'
import { fieldLayer } from './field'
import { foldsLayer } from './folds'
import { gridsLayer } from './grids'
import type { Layer } from './layer'
import { markersLayer } from './markers'
import { obstaclesLayer } from './obstacles'
import { previewLayer } from './preview'
import { pulseLayer } from './pulse'
import { revolutionLayer } from './revolution'
import { rulersLayer } from './rulers'
import { selectionLayer } from './selection'
import { toolLayer } from './tool'

/** From the bottom up. */
export const LAYERS: readonly Layer[] = [
  fieldLayer,
  pulseLayer,
  axesLayer,
  gridsLayer,
  obstaclesLayer,
  revolutionLayer,
  foldsLayer,
  selectionLayer,
  markersLayer,
  previewLayer,
  toolLayer,
  rulersLayer,
]
