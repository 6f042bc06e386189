import type { SolvedScatterer } from '@workers/coupling/couple'
import { entry, minus, modulus, over, plus } from '@workers/math/complex'

/** What an obstacle's wall absorbs, ∮ Im(β)|u|² ds / k, or its inside, ∫ Im(κ²)|u|²/ρ dA / k. */
export function absorptionOf(obstacle: SolvedScatterer): number {
  const { wall, wallNodes, wavenumber } = obstacle.scatterer
  const perWavenumber = obstacle.frame.length / wavenumber
  if (wall.kind === 'transmission' && wall.material.index.im > 0)
    return perWavenumber * obstacle.scatterer.bulkLoss(obstacle.response().field)
  if (wall.kind !== 'robin' || wall.beta.im === 0) return 0
  const { field } = obstacle.response()
  const { value, slope } = obstacle.incoming()
  const data = obstacle.data()
  // On a nearly soft wall u is a small remainder, so the incoming wave must be the very one that was answered.
  const isNearlySoft = modulus(wall.beta) > 1 + wavenumber
  const integral = wallNodes.weights.reduce((sum, weight, i) => {
    const incoming = isNearlySoft ? over(minus(entry(data, i), entry(slope, i)), wall.beta) : entry(value, i)
    return sum + weight * modulus(plus(entry(field, wallNodes.nodes[i]), incoming)) ** 2
  }, 0)
  return perWavenumber * wall.beta.im * integral
}
