export { bytesOf, type Factorisation, transferables } from './factorisation'
export { factorise } from './factorise'
export type { Border, Element, ElementProblem } from './problem'
export { solveBorder, solveFactored } from './solve'
