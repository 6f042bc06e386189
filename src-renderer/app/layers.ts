import type { Layer } from '@renderer/canvas/layers/layer'
import { markersLayer } from '@renderer/canvas/layers/markers'
import { obstaclesLayer, tintsLayer } from '@renderer/canvas/layers/obstacles'
import { revolutionLayer } from '@renderer/canvas/layers/revolution'
import { rulersLayer } from '@renderer/canvas/layers/rulers'
import { selectionLayer } from '@renderer/canvas/layers/selection'
import { surroundingsLayer } from '@renderer/canvas/layers/surroundings'
import { previewLayer } from '@renderer/features/drawing/layers/preview'
import { toolLayer } from '@renderer/features/drawing/layers/tool'
import { bodiesLayer, worstCellLayer } from '@renderer/features/grid/layers/bodies'
import { gridLinesLayer, qualityMapLayer } from '@renderer/features/grid/layers/grid'
import { designLayer } from '@renderer/features/optimise/layer'
import { axesLayer } from '@renderer/features/results/layers/axes'
import { fieldLayer } from '@renderer/features/results/layers/field'
import { foldsLayer } from '@renderer/features/results/layers/folds'
import { gridsLayer } from '@renderer/features/results/layers/grids'
import type { WorkspaceId } from '@renderer/ui/workspace-store'
import { ANALYSES } from './analyses'

/** From the bottom up. */
export const LAYERS: Record<WorkspaceId, readonly Layer[]> = {
  scattering: [
    tintsLayer,
    fieldLayer,
    ...Object.values(ANALYSES).flatMap(({ layers = [] }) => layers),
    axesLayer,
    surroundingsLayer,
    gridsLayer,
    obstaclesLayer,
    revolutionLayer,
    foldsLayer,
    designLayer,
    selectionLayer,
    markersLayer,
    previewLayer,
    toolLayer,
    rulersLayer,
  ],
  grid: [
    qualityMapLayer,
    gridLinesLayer,
    bodiesLayer,
    worstCellLayer,
    markersLayer,
    previewLayer,
    toolLayer,
    rulersLayer,
  ],
}
