// Bessel functions J, Y and Hankel functions H = J + iY of real argument and integer order.
export { hankel01 } from './bessel/hankel01'
export { besselJ, hankelRatios, logHankelModuli, wideBesselJ, wideHankel } from './bessel/sequences'
export { radixPower, type WideComplexVector, type WideVector } from './bessel/wide-numbers'
