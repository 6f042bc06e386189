import { distance } from '@shared/geometry/vec'
import type { Scatterer } from '@workers/scatterer/scatterer'
import { modeDecay } from '@workers/waves/mode-decay'
import { circleRadius, type PlacedScatterer } from './placed-scatterer'

export interface Neighbours {
  /** For each obstacle, those that reach into its circle or it into theirs. All other pairs meet through modes. */
  near: Set<number>[]
  /** For each obstacle, the highest mode in which it exchanges waves with the distant ones; −1 if there are none. */
  highestModes: number[]
}

export function findNeighbours(obstacles: PlacedScatterer[], accuracy: number): Neighbours {
  const near = obstacles.map(() => new Set<number>())
  // How near, in its own radii, the circle of any distant body comes to each scatterer's centre.
  const clearance = new Map<Scatterer, number>()
  obstacles.forEach((obstacle, i) => {
    let least = Infinity
    obstacles.forEach((other, j) => {
      if (i === j) return
      const apart = distance(obstacle.frame.centre, other.frame.centre)
      const isNear =
        apart < circleRadius(obstacle) + other.frame.length || apart < circleRadius(other) + obstacle.frame.length
      if (isNear) near[i].add(j)
      else least = Math.min(least, (apart - other.frame.length) / obstacle.frame.length)
    })
    clearance.set(obstacle.scatterer, Math.min(least, clearance.get(obstacle.scatterer) ?? Infinity))
  })

  const orderOf = new Map<Scatterer, number>()
  for (const [scatterer, reach] of clearance) {
    if (reach === Infinity) continue
    orderOf.set(
      scatterer,
      Math.min(scatterer.highestMode, modeDecay(scatterer.wavenumber, 1, reach, accuracy).length - 1),
    )
  }
  return {
    near,
    highestModes: obstacles.map(({ scatterer }, i) =>
      near[i].size < obstacles.length - 1 ? (orderOf.get(scatterer) ?? -1) : -1,
    ),
  }
}
