import type { Circle } from '@shared/geometry/polygon'
import { complexVector, type ComplexVector } from '@workers/math/complex'
import { modeDecay } from '@workers/waves/mode-decay'
import { outgoingSampler, type Sampler } from '@workers/waves/outgoing'
import { nearestParameter, trace } from './arc'
import { nodesOf } from './element'
import { circleAround, outgoingWaveOf } from './expansion'
import { influenceAt, MOST_POINTS } from './influence'
import type { Panel } from './panel'

/** A run of panels. Outside its circle its field is a short series, which is made once enough points have asked. */
interface Cluster extends Circle {
  panels: Panel[]
  halves: Cluster[]
  visits: number
  series: Sampler | null
}

/** The nearest place on a wall to a point, if any is close. */
export interface Foot {
  panel: Panel
  parameter: number
  distance: number
  isBehind: boolean
}

/** A cluster's series is used beyond this many of its radii. */
const SEPARATION = 1.6
/** Making a series costs about as much as summing its panels for this many points. */
const VISITS_BEFORE_SERIES = 100

function clusterOf(panels: Panel[]): Cluster {
  const { centre, radius } = circleAround(panels)
  const middle = panels.length >> 1
  const halves = middle === 0 ? [] : [panels.slice(0, middle), panels.slice(middle)].map(clusterOf)
  return { centre, radius: SEPARATION * radius, panels, halves, visits: 0, series: null }
}

/** Writes the field of some panels at a point to out[0..1], and returns its foot, which the next call overwrites. */
export function layerSum(
  panels: Panel[],
  density: ComplexVector,
  accuracy: number,
): (x: number, y: number, out: Float64Array) => Foot {
  const root = clusterOf(panels)
  const negligible = Math.max(1e-15, accuracy / 10)
  const weights = complexVector(MOST_POINTS)
  const sample = new Float64Array(6)
  const sum = new Float64Array(2)
  const foot: Foot = { panel: panels[0], parameter: 0, distance: Infinity, isBehind: false }

  function seriesOf({ panels, centre, radius }: Cluster): Sampler | null {
    const { wavenumber, lossy } = panels[0].layers
    if (lossy || wavenumber * radius > 4 * nodesOf(panels)) return null
    const highestMode = modeDecay(wavenumber, radius / SEPARATION, radius, negligible).length
    return outgoingSampler(outgoingWaveOf(panels, density, { centre, radius, highestMode }), negligible)
  }

  function addWeighted({ first, nodeCount }: Panel): void {
    for (let j = 0; j < nodeCount; j++) {
      sum[0] += weights.re[j] * density.re[first + j] - weights.im[j] * density.im[first + j]
      sum[1] += weights.re[j] * density.im[first + j] + weights.im[j] * density.re[first + j]
    }
  }

  function approach(panel: Panel, x: number, y: number): void {
    const parameter = nearestParameter(panel.arc, x, y)
    trace(panel.arc, parameter, sample)
    const dx = x - sample[0]
    const dy = y - sample[1]
    const distance = Math.sqrt(dx * dx + dy * dy)
    if (distance >= foot.distance) return
    foot.panel = panel
    foot.parameter = parameter
    foot.distance = distance
    // Only a point close behind a panel is surely inside; one further off may lie beyond a thin part.
    foot.isBehind = Math.abs(parameter) < 1 && dx * sample[3] < dy * sample[2] && distance < 0.1 * panel.arc.length
  }

  function visit(cluster: Cluster, x: number, y: number): void {
    const { centre, radius, halves } = cluster
    const isOutside = (x - centre.x) ** 2 + (y - centre.y) ** 2 > radius * radius
    if (isOutside && ++cluster.visits === VISITS_BEFORE_SERIES) cluster.series = seriesOf(cluster)
    if (isOutside && cluster.series) {
      cluster.series(x, y, sample)
      sum[0] += sample[0]
      sum[1] += sample[1]
    } else if (halves.length > 0) {
      visit(halves[0], x, y)
      visit(halves[1], x, y)
    } else {
      const panel = cluster.panels[0]
      influenceAt(panel, x - panel.arc.start.x, y - panel.arc.start.y, weights)
      addWeighted(panel)
      // On a wall with two densities, the foot is on the panel that holds u.
      const isFlux = panel.layers.isPerStep && panel.wall.condition.kind !== 'dirichlet'
      if (!isOutside && !isFlux) approach(panel, x - panel.arc.start.x, y - panel.arc.start.y)
    }
  }

  return (x, y, out) => {
    sum.fill(0)
    foot.distance = Infinity
    foot.isBehind = false
    visit(root, x, y)
    out.set(sum)
    return foot
  }
}
