import { axesLayer } from '@renderer/features/results/layers/axes'
import { fieldLayer } from '@renderer/features/results/layers/field'
import { foldsLayer } from '@renderer/features/results/layers/folds'
import { gridsLayer } from '@renderer/features/results/layers/grids'
import type { Layer } from '@renderer/canvas/layers/layer'
import { markersLayer } from '@renderer/canvas/layers/markers'
import { obstaclesLayer } from '@renderer/canvas/layers/obstacles'
import { previewLayer } from '@renderer/features/drawing/layers/preview'
import { pulseLayer } from '@renderer/features/pulse/layer'
import { revolutionLayer } from '@renderer/canvas/layers/revolution'
import { rulersLayer } from '@renderer/canvas/layers/rulers'
import { selectionLayer } from '@renderer/canvas/layers/selection'
import { toolLayer } from '@renderer/features/drawing/layers/tool'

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
