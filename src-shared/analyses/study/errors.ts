import { farFieldDifference, type FarField } from '@shared/results/result'

type Values = Omit<FarField, 'angles'>

const magnitudeOf = ({ re, im }: Values): Values => ({
  re: re.map((real, i) => Math.hypot(real, im[i])),
  im: re.map(() => 0),
})

/** Relative L2 difference of the magnitudes, which is blind to errors of phase. */
export function magnitudeDifference(result: Values, reference: Values): number {
  return farFieldDifference(magnitudeOf(result), magnitudeOf(reference))
}

/** The p in error ∝ h^p, where h shrank by the factor `shrinking`. */
export function observedOrder(coarseError: number, fineError: number, shrinking: number): number {
  return Math.log(coarseError / fineError) / Math.log(shrinking)
}
