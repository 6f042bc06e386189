import { interpolateRdBu } from 'd3-scale-chromatic'

/** From blue, where pushing the wall inward helps, to red, where pushing it outward does. */
export const gainColours = (place: number): string => interpolateRdBu(0.95 - 0.9 * Math.min(1, Math.max(0, place)))
