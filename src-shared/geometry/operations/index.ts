export { subtract, unite } from './combine'
export type { Figure } from './loops'
export { offsetFigures, offsetShape } from './offset'
