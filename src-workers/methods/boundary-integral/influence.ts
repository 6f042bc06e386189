import { complexVector, type ComplexVector } from '@workers/math/complex'
import { gaussLegendre } from '@workers/math/quadrature'
import { seenFrom, trace, type Curve } from './arc'
import { weightedKernel } from './kernel'
import { PART_CLEARANCE, type Panel } from './panel'
import { emptyRule, gaussBasis, layRule, logarithmShifts } from './rules'

// The influence of a panel is the field of each of its nodes' basis functions at one target: Nyström's weights,
// corrected where the kernel is singular or nearly so.

/** More than any panel's nodes, or any rule's points. */
export const MOST_POINTS = 128
const LEAST_PART = 1e-14

const values = complexVector(MOST_POINTS)
const basis = new Float64Array(MOST_POINTS)
const part = emptyRule(MOST_POINTS)
const point = new Float64Array(4)

/** Writes the influence at a point off the panel, measured from the panel's start. */
export function influenceAt(panel: Panel, x: number, y: number, out: ComplexVector): void {
  const { rungs, middle, nodeCount, layers } = panel
  const square = (x - middle.x) ** 2 + (y - middle.y) ** 2
  for (let level = 0; level < rungs.length; level++) {
    const { rule, clearance, interpolation } = rungs[level]
    if (square < clearance * clearance) continue
    weightedKernel(layers, rule, x, y, null, interpolation ? values : out)
    for (let j = 0; interpolation && j < nodeCount; j++) {
      let re = 0
      let im = 0
      for (let i = 0; i < rule.count; i++) {
        re += values.re[i] * interpolation[i * nodeCount + j]
        im += values.im[i] * interpolation[i * nodeCount + j]
      }
      out.re[j] = re
      out.im[j] = im
    }
    return
  }
  out.re.fill(0, 0, nodeCount)
  out.im.fill(0, 0, nodeCount)
  addByHalving(panel, panel.arc, 0, -1, 1, x, y, out)
}

/** Writes the influence at one of the panel's own nodes, without the double layer's jump. */
export function influenceAtNode(panel: Panel, node: number, out: ComplexVector): void {
  const { nodeCount, arc, layers, pointsPerPart, bend } = panel
  const s = 2 * gaussLegendre(nodeCount).nodes[node] - 1
  const curve = seenFrom(arc, s)
  // The product rule is exact to half a Gauss rule's degree, and the kernel has a second pole where the curve stalls.
  const count = pointsPerPart + Math.ceil(nodeCount / 2) + 4
  const reach = Math.min(0.5, Math.hypot(curve.x[1], curve.y[1]) / (4 * bend))
  out.re.fill(0, 0, nodeCount)
  out.im.fill(0, 0, nodeCount)
  for (const end of [-1 - s, 1 - s]) {
    const near = Math.sign(end) * Math.min(reach, Math.abs(end))
    weightedKernel(layers, layRule(part, curve, 0, near, count), 0, 0, logarithmShifts(count), values)
    addToNodes(nodeCount, s, s + near, count, out)
    if (near !== end) addByHalving(panel, curve, s, near, end, 0, 0, out)
  }
}

/** Integrates between two parameters of `curve`, which are the panel's own less `shift`. */
function addByHalving(
  panel: Panel,
  curve: Curve,
  shift: number,
  from: number,
  to: number,
  x: number,
  y: number,
  out: ComplexVector,
): void {
  const middle = (from + to) / 2
  const reach = (PART_CLEARANCE * Math.abs(to - from)) / 2
  trace(curve, middle, point)
  const clearance = reach * (Math.sqrt(point[2] * point[2] + point[3] * point[3]) + reach * panel.bend)
  if ((x - point[0]) ** 2 + (y - point[1]) ** 2 >= clearance * clearance) {
    weightedKernel(panel.layers, layRule(part, curve, from, to, panel.pointsPerPart), x, y, null, values)
    addToNodes(panel.nodeCount, shift + from, shift + to, panel.pointsPerPart, out)
  } else if (reach > LEAST_PART) {
    addByHalving(panel, curve, shift, from, middle, x, y, out)
    addByHalving(panel, curve, shift, middle, to, x, y, out)
  }
}

/** Shares out `values`, at Gauss points between two parameters, among the panel's nodes. */
function addToNodes(nodeCount: number, from: number, to: number, count: number, out: ComplexVector): void {
  const { nodes } = gaussLegendre(count)
  const { valuesAt } = gaussBasis(nodeCount)
  for (let i = 0; i < count; i++) {
    valuesAt((from + (to - from) * nodes[i] + 1) / 2, basis)
    for (let j = 0; j < nodeCount; j++) {
      out.re[j] += values.re[i] * basis[j]
      out.im[j] += values.im[i] * basis[j]
    }
  }
}
