import type { Colour, Series } from './chart'

export type Curve = Pick<Series, 'name' | 'x' | 'y'>

const COLOURS: Colour[] = ['primary', 'secondary', 'text']
const DASHES = [[], [6, 3], [2, 2]]

/** As many as these colours and dashes can tell apart. */
export const MOST_CURVES = COLOURS.length * DASHES.length

/** Beyond so many, dots would only thicken the line. */
const MOST_MARKED_POINTS = 40

/** Curves that differ in dash as well as colour. They are listed in a legend if there are several. */
export function styledCurves(curves: Curve[]): Series[] {
  return curves.map((curve, i) => {
    const colour = COLOURS[i % COLOURS.length]
    const dashes = DASHES[(i + Math.floor(i / COLOURS.length)) % DASHES.length]
    return {
      ...curve,
      stroke: { colour, width: 1.5, dashes, opacity: 1 },
      marker: curve.x.length <= MOST_MARKED_POINTS ? { symbol: 'circle', colour, size: 4 } : undefined,
      unlisted: curves.length === 1,
    }
  })
}
