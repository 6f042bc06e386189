import type { Band, Bands } from './bands'
import type { BandWidth } from './schema'

/** The preferred numbers that name a decade's third octaves. */
const NOMINAL = [100, 125, 160, 200, 250, 315, 400, 500, 630, 800]

export const THIRDS_IN: Record<BandWidth, number> = { 'third-octave': 1, octave: 3 }

/** Third octave n has the centre 1000·10^(n/10) Hz. */
export const frequencyOfThird = (number: number): number => 1000 * 10 ** (number / 10)

/** The number of the third octave that holds a frequency. */
export const thirdOf = (frequency: number): number => Math.round(10 * Math.log10(frequency / 1000))

/** The bands from the one that holds `from` to the one that holds `to`. */
export function bandsOf({ from, to, width = 'third-octave' }: Pick<Bands, 'from' | 'to' | 'width'>): Band[] {
  const thirds = THIRDS_IN[width]
  const first = Math.round(thirdOf(from) / thirds)
  const last = Math.round(thirdOf(to) / thirds)
  return Array.from({ length: last - first + 1 }, (_, i) => {
    const number = thirds * (first + i)
    const decade = Math.floor(number / 10)
    return {
      centre: frequencyOfThird(number),
      nominal: Number(`${NOMINAL[number - 10 * decade]}e${decade + 1}`),
      lower: frequencyOfThird(number - thirds / 2),
      upper: frequencyOfThird(number + thirds / 2),
    }
  })
}

/** The frequency at a place from 0 to 1 across a band, on a logarithmic scale. */
export const frequencyIn = ({ lower, upper }: Band, place: number): number => lower * (upper / lower) ** place
