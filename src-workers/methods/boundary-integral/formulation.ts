import { add, vec, type Vec } from '@shared/geometry/vec'
import { complexMatrix, type ComplexMatrix } from '@workers/linalg/matrix'
import { complexVector, type ComplexVector } from '@workers/math/complex'
import type { IncidentWave } from '@workers/waves/incident'
import { pointUnder } from './dual-surface'
import { frontPanels, knownDensities, nodesOf, panelsByMedium, type Element } from './element'
import { influenceAt, influenceAtNode, MOST_POINTS } from './influence'
import type { Medium } from './medium'
import type { Panel } from './panel'

// Green's formula gives the scattered field as D u − S ∂u/∂n, from the total field on the walls. Inside a body that
// cancels the incident wave: w = u_inc + D u − S ∂u/∂n = 0. Asking only w = 0 on the wall fails where the inside
// resonates. Asking w(x) + i w(x − δn) = 0 makes the inside lossy, and needs no hypersingular kernel.
// Each medium in a body adds Green's formula for its own field, which must vanish outside it. Asking for that on its
// walls is enough, unless it goes round something. Then it takes the same cure, with the sign that also absorbs a wave
// which leaves the body.
// The incident wave must have no source inside a body.

export interface System {
  matrix: ComplexMatrix
  load: ComplexVector
}

export function assemble(
  elements: Element[],
  incident: IncidentWave['sample'],
  wavenumber: number,
  onProgress?: (fraction: number) => void,
): System {
  const panels = frontPanels(elements)
  const byMedium = panelsByMedium(elements)
  const { background, driving } = knownDensities(elements, incident, wavenumber)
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

  /** Takes `weights`, times re + i·im, from the left side of a row. */
  function subtract(row: number, { first, nodeCount }: Panel, re: number, im: number): void {
    for (let j = 0; j < nodeCount; j++) {
      const weightRe = re * weights.re[j] - im * weights.im[j]
      const weightIm = re * weights.im[j] + im * weights.re[j]
      if (first < size) {
        matrix.re[row * size + first + j] -= weightRe
        matrix.im[row * size + first + j] -= weightIm
      } else {
        load.re[row] += weightRe * driving.re[first + j] - weightIm * driving.im[first + j]
        load.im[row] += weightRe * driving.im[first + j] + weightIm * driving.re[first + j]
      }
    }
  }

  /** Half of u at a node, less the field of a medium's panels there. */
  function setWallRow(row: number, target: Panel, node: number, medium: Medium): void {
    for (const panel of byMedium.get(medium) ?? []) {
      influenceOn(target, node, panel)
      subtract(row, panel, 1, 0)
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

  function addRowUnder(row: number, { x, y }: Vec, medium: Medium): void {
    const sign = medium.isSurrounding || medium.index.re < 0 ? 1 : -1
    for (const panel of byMedium.get(medium) ?? []) {
      influenceAt(panel, x - panel.arc.start.x, y - panel.arc.start.y, weights)
      subtract(row, panel, 0, sign)
    }
  }

  function addIncident(row: number, { x, y }: Vec, re: number, im: number): void {
    incident(x, y, sample)
    load.re[row] += re * sample[0] - im * sample[1]
    load.im[row] += re * sample[1] + im * sample[0]
  }

  for (const { front } of elements) {
    const [target, flux] = front
    const { wall, arc, nodes, first } = target
    const back = wall.condition.kind === 'transmission' ? wall.condition.back : null
    for (let node = 0; node < target.nodeCount; node++) {
      const row = (flux ?? target).first + node
      setWallRow(row, target, node, wall.front)
      if (back) setWallRow(first + node, target, node, back)
      const under = pointUnder(target, node, wall.front, meanLength)
      if (back && wall.body.isFaint) loadByContrast(first + node, row, byMedium.get(back) ?? [])
      else if (wall.front.isSurrounding) {
        addIncident(row, add(arc.start, vec(nodes.x[node], nodes.y[node])), 1, 0)
        if (under) addIncident(row, under, 0, 1)
      }
      if (under) addRowUnder(row, under, wall.front)
      const beyond = back && pointUnder(target, node, back, meanLength)
      if (back && beyond) addRowUnder(first + node, beyond, back)
    }
    onProgress?.(first / size)
  }
  return { matrix, load }
}
