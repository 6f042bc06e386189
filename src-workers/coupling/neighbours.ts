import { distance } from '@shared/geometry/vec'
import type { Scatterer } from '@workers/scatterer/scatterer'
import { modeDecay } from '@workers/waves/mode-decay'
import { circleRadius, type Site } from './placed-scatterer'

export interface Neighbours {
  /** For each site, those that reach into its circle or it into theirs. All other pairs meet through modes. */
  near: Set<number>[]
  /** For each site, the highest mode in which it exchanges waves with the distant ones; −1 if there are none. */
  orders: number[]
}

export function findNeighbours(sites: Site[], accuracy: number): Neighbours {
  const near = sites.map(() => new Set<number>())
  // How near, in its own radii, the circle of any distant body comes to each scatterer's centre.
  const clearance = new Map<Scatterer, number>()
  sites.forEach((site, i) => {
    let least = Infinity
    sites.forEach((other, j) => {
      if (i === j) return
      const apart = distance(site.frame.centre, other.frame.centre)
      const isNear = apart < circleRadius(site) + other.frame.length || apart < circleRadius(other) + site.frame.length
      if (isNear) near[i].add(j)
      else least = Math.min(least, (apart - other.frame.length) / site.frame.length)
    })
    clearance.set(site.scatterer, Math.min(least, clearance.get(site.scatterer) ?? Infinity))
  })

  const orderOf = new Map<Scatterer, number>()
  for (const [scatterer, reach] of clearance) {
    if (reach === Infinity) continue
    orderOf.set(scatterer, Math.min(scatterer.order, modeDecay(scatterer.wavenumber, 1, reach, accuracy).length - 1))
  }
  return {
    near,
    orders: sites.map(({ scatterer }, i) => (near[i].size < sites.length - 1 ? (orderOf.get(scatterer) ?? -1) : -1)),
  }
}
