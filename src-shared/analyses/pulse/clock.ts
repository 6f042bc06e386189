import type { PulseResult } from './pulse'
import { displayLengthUnit, displayTimeUnit } from '@shared/units/display'
import { formatFixed } from '@shared/units/format'

/** How a pulse's times are shown. */
interface Clock {
  /** The unit, in the result's. */
  size: number
  axisTitle: string
  echoAxisTitle: string
  /** Such as "t = 1.25 ms", always with the same decimals. */
  read(time: number): string
}

/** A scene that gives only a wavenumber has no seconds, so its clock counts the distance that sound travels. */
export function clockOf({
  timeUnit,
  times,
  echo,
}: Pick<PulseResult, 'timeUnit' | 'times'> & Partial<Pick<PulseResult, 'echo'>>): Clock {
  const span = times[times.length - 1]
  const inSeconds = timeUnit === 's'
  const time = displayTimeUnit(span)
  const length = displayLengthUnit(span)
  const [name, size] = inSeconds ? [time.name, time.seconds] : [length.name, length.metres]
  const decimals = Math.max(0, 3 - Math.floor(Math.log10(span / size)))
  const axisTitle = inSeconds ? `Time (${name})` : `Distance travelled, ct (${name})`
  const delayed = inSeconds
    ? `Time less the delay r/c (${name})`
    : `Distance travelled less the range, ct − r (${name})`
  return {
    size,
    axisTitle,
    echoAxisTitle: echo?.heardAt ? axisTitle : delayed,
    read: (at) => `${inSeconds ? 't' : 'ct'} = ${formatFixed(at / size, decimals)} ${name}`,
  }
}
