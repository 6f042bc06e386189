import { add, vec, type Vec } from '@shared/geometry/vec'
import { complexMatrix, type ComplexMatrix } from '@workers/linalg/matrix'
import { complexVector, type ComplexVector } from '@workers/math/complex'
import type { IncidentWave } from '@workers/waves/incident'
import { pointUnder } from './dual-surface'
import { backgroundOf, nodesOf, outerPanels, type Element } from './element'
import { influenceAt, influenceAtNode, MOST_POINTS } from './influence'
import { isFaint } from './medium'
import type { Panel } from './panel'

// Green's formula gives the scattered field as D u − S ∂u/∂n, from the total field on the walls. Inside a body that
// cancels the incident wave: w = u_inc + D u − S ∂u/∂n = 0. Asking only w = 0 on the wall fails where the inside
// resonates. Asking w(x) + i w(x − δn) = 0 makes the inside lossy, and needs no hypersingular kernel.
// A penetrable body adds Green's formula for its own field, which must vanish outside. There asking for it on the
// wall is enough, since the outside cannot resonate.
// The incident wave must have no source inside a body.

export interface System {
  matrix: ComplexMatrix
  load: ComplexVector
}

export function assemble(
  elements: Element[],
  incident: IncidentWave['sample'],
  onProgress?: (fraction: number) => void,
): System {
  const panels = outerPanels(elements)
  const innerPanels = elements.flatMap(({ inner }) => inner)
  const background = backgroundOf(elements, incident)
  const size = nodesOf(panels)
  const matrix = complexMatrix(size, size)
  const load = complexVector(size)
  const weights = complexVector(MOST_POINTS)
  const sample = new Float64Array(6)
  const meanLength = panels.reduce((sum, { arc }) => sum + arc.length, 0) / panels.length

  /** Leaves a panel's influence at a node in `weights`. */
  function influenceOn(target: Panel, node: number, panel: Panel): void {
    const { arc, nodes } = target
    const { start } = panel.arc
    if (panel.arc === arc) influenceAtNode(panel, node, weights)
    else influenceAt(panel, arc.start.x - start.x + nodes.x[node], arc.start.y - start.y + nodes.y[node], weights)
  }

  /** Half of u at a node, less the field of some panels there. */
  function setWallRow(row: number, target: Panel, node: number, sources: Panel[]): void {
    for (const panel of sources) {
      influenceOn(target, node, panel)
      for (let j = 0, at = row * size + panel.first; j < panel.nodeCount; j++, at++) {
        matrix.re[at] = -weights.re[j]
        matrix.im[at] = -weights.im[j]
      }
    }
    matrix.re[row * size + target.first + node] += target.layers.double / 2
  }

  /** A faint body's load is what its inner and outer layers make of the incident wave, which cancels but for the contrast. */
  function loadByContrast(row: number, outerRow: number, own: Panel[]): void {
    for (const { first, nodeCount } of own) {
      for (let j = first; j < first + nodeCount; j++) {
        const re = (j === row ? 1 : 0) - matrix.re[row * size + j] - matrix.re[outerRow * size + j]
        const im = -matrix.im[row * size + j] - matrix.im[outerRow * size + j]
        load.re[row] += re * background.re[j] - im * background.im[j]
        load.im[row] += re * background.im[j] + im * background.re[j]
      }
    }
  }

  function addInnerRow(row: number, x: number, y: number): void {
    for (const panel of panels) {
      influenceAt(panel, x - panel.arc.start.x, y - panel.arc.start.y, weights)
      for (let j = 0, at = row * size + panel.first; j < panel.nodeCount; j++, at++) {
        matrix.re[at] += weights.im[j]
        matrix.im[at] -= weights.re[j]
      }
    }
  }

  function addIncident(row: number, { x, y }: Vec, re: number, im: number): void {
    incident(x, y, sample)
    load.re[row] += re * sample[0] - im * sample[1]
    load.im[row] += re * sample[1] + im * sample[0]
  }

  for (const { outer } of elements) {
    const [target, flux] = outer
    const { wall, arc, nodes, first } = target
    const within = flux ? innerPanels.filter((panel) => panel.wall === wall) : []
    for (let node = 0; node < target.nodeCount; node++) {
      const row = (flux ?? target).first + node
      setWallRow(row, target, node, panels)
      if (flux) setWallRow(first + node, target, node, within)
      const under = pointUnder(target, node, meanLength)
      if (isFaint(wall.condition)) loadByContrast(first + node, row, within)
      else {
        addIncident(row, add(arc.start, vec(nodes.x[node], nodes.y[node])), 1, 0)
        if (under) addIncident(row, under, 0, 1)
      }
      if (under) addInnerRow(row, under.x, under.y)
    }
    onProgress?.(first / size)
  }
  return { matrix, load }
}
