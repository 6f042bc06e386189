import { complex, complexVector, type ComplexVector } from '../math/complex'
import { complexMatrix, type ComplexMatrix } from '../linalg/matrix'
import type { IncidentWave } from '../waves/incident'
import type { WallCondition } from '../waves/wall-condition'
import { pointUnder } from './dual-surface'
import { influenceAt, influenceAtNode, MOST_POINTS } from './influence'
import type { Layers } from './kernel'
import { unknownsOf } from './mesh'
import type { Panel } from './panel'

// Green's formula gives the scattered field as D u − S ∂u/∂n, from the total field on the walls. Inside a body that
// cancels the incident wave: w = u_inc + D u − S ∂u/∂n = 0. Asking only w = 0 on the wall fails where the inside
// resonates. Asking w(x) + i w(x − δn) = 0 makes the inside lossy, and needs no hypersingular kernel.
// The incident wave must have no source inside a body.

/** The unknown is −∂u/∂n ds on a soft wall, and u on any other. */
export function layersOf(condition: WallCondition, wavenumber: number): Layers {
  return condition.kind === 'dirichlet'
    ? { wavenumber, double: 0, single: complex(1), isPerStep: true }
    : { wavenumber, double: 1, single: condition.beta, isPerStep: false }
}

export interface System {
  matrix: ComplexMatrix
  load: ComplexVector
}

export function assemble(
  panels: Panel[],
  incident: IncidentWave['sample'],
  onProgress?: (fraction: number) => void,
): System {
  const size = unknownsOf(panels)
  const matrix = complexMatrix(size, size)
  const load = complexVector(size)
  const weights = complexVector(MOST_POINTS)
  const sample = new Float64Array(6)
  const meanLength = panels.reduce((sum, { arc }) => sum + arc.length, 0) / panels.length

  function addWallRow(target: Panel, node: number): void {
    const row = target.first + node
    const { start } = target.arc
    const [x, y] = [target.nodes.x[node], target.nodes.y[node]]
    for (const panel of panels) {
      if (panel === target) influenceAtNode(panel, node, weights)
      else influenceAt(panel, start.x - panel.arc.start.x + x, start.y - panel.arc.start.y + y, weights)
      for (let j = 0, at = row * size + panel.first; j < panel.order; j++, at++) {
        matrix.re[at] = -weights.re[j]
        matrix.im[at] = -weights.im[j]
      }
    }
    matrix.re[row * size + row] += target.layers.double / 2
    incident(start.x + x, start.y + y, sample)
    load.re[row] = sample[0]
    load.im[row] = sample[1]
  }

  function addInnerRow(row: number, x: number, y: number): void {
    for (const panel of panels) {
      influenceAt(panel, x - panel.arc.start.x, y - panel.arc.start.y, weights)
      for (let j = 0, at = row * size + panel.first; j < panel.order; j++, at++) {
        matrix.re[at] += weights.im[j]
        matrix.im[at] -= weights.re[j]
      }
    }
    incident(x, y, sample)
    load.re[row] -= sample[1]
    load.im[row] += sample[0]
  }

  for (const panel of panels) {
    for (let node = 0; node < panel.order; node++) {
      addWallRow(panel, node)
      const inner = pointUnder(panel, node, meanLength)
      if (inner) addInnerRow(panel.first + node, inner.x, inner.y)
    }
    onProgress?.(panel.first / size)
  }
  return { matrix, load }
}
