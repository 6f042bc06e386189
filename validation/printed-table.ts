import type { Scene } from '@shared/document/schema'
import { observedOrder } from '@shared/analyses/study/errors'
import { inTurn, measure } from './measure'
import { errorText, excessText, orderText, table } from './page'

/** A row of a paper's table of far-field errors. */
export interface PrintedRow {
  /** Per wavelength. */
  points: number
  error: number
  order?: number
}

/** Solves each row's scene, and sets our figures beside the printed ones. */
export async function printedTable(printed: PrintedRow[], sceneAt: (points: number) => Scene): Promise<string> {
  const ours = await inTurn(printed, async ({ points }) => {
    const { magnitude, complex, result } = await measure(sceneAt(points))
    const { rays = NaN, rings = NaN } = result.grids[0].central ?? {}
    return { magnitude, complex, rays, rings, seconds: result.seconds }
  })
  return table(
    ['PPW', 'Rays × rings', 'Printed', 'Ours, |F|', 'Difference', 'Printed order', 'Our order', 'Ours, F', 'Seconds'],
    printed.map(({ points, error, order }, i) => {
      const { magnitude, complex, rays, rings, seconds } = ours[i]
      const before = ours[i - 1]
      return [
        String(points),
        `${rays} × ${rings}`,
        errorText(error),
        errorText(magnitude),
        excessText(magnitude, error),
        orderText(order),
        orderText(before && observedOrder(before.magnitude, magnitude, rays / before.rays)),
        errorText(complex),
        seconds.toFixed(1),
      ]
    }),
  )
}
