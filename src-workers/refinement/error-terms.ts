/** A part of the error estimate. */
export interface ErrorTerm {
  error: number
  cause: string
  /** How far it may move the field at a point, where that is far more than the far field. */
  atProbes?: number
}

export const totalOf = (terms: ErrorTerm[]): number => terms.reduce((sum, { error }) => sum + error, 0)
export const causeOf = (terms: ErrorTerm[]): string =>
  terms.reduce((most, term) => (term.error > most.error ? term : most)).cause

export const sumOfTerms = (terms: ErrorTerm[]): ErrorTerm => ({
  error: totalOf(terms),
  cause: causeOf(terms),
  atProbes: terms.reduce((sum, { atProbes = 0 }) => sum + atProbes, 0),
})
