import { realpathSync } from 'node:fs'
import { inputError } from '@shared/input-error'
import type { Pair } from '@shared/document/schema'
import { inOrderOf } from '@shared/analyses/sweep/adaptive'
import { adaptiveShare, splitSweep, type Part } from '@shared/analyses/sweep/shares'
import { pointCount, valuesAt, type Sweep, type SweepPoint } from '@shared/analyses/sweep/sweep'
import type { Arguments, ExitStatus } from '@main/cli/command'
import { printError } from '@main/cli/terminal'
import { readShares, sharesAt, type ShareFile } from './share-files'
import { printSweep, sweepExitStatus, writeSweepFiles, type SweepResult } from './sweep-output'
import { placeText, pointsText } from './sweep-table'

const MOST_RUNS = 10

export async function run({ operands, options }: Arguments): Promise<ExitStatus> {
  const shares = await sharesOfOneSweep(operands)
  const { sweep, geometry } = shares[0].header
  const { points, seconds, finished } = await readShares(shares)
  const { notices, ...gaps } = sweep.adaptive ? rangesLacking(shares, finished) : pointsLacking(shares, points)
  const merged = inOrderOf(sweep, points)
  const result: SweepResult = {
    points: merged.points,
    seconds,
    axes: merged.sweep.axes,
    ...(geometry && { geometry }),
    ...(notices.length > 0 && gaps),
  }

  printSweep(result, options.has('json'))
  for (const notice of [...earlierReleaseNotice(sweep, points), ...notices]) printError(notice)
  const folder = options.get('out')
  if (folder) await writeSweepFiles(folder, result)
  return sweepExitStatus(result)
}

/** Earlier shares do not name their source, so this speaks unless the wave is known to be plane. */
function earlierReleaseNotice({ axes }: Sweep, points: SweepPoint[]): string[] {
  const earlier = points.filter((point) => !point.source && !('failure' in point)).length
  const isPlane =
    axes.some(({ parameter }) => parameter === 'direction') || points.some(({ source }) => source === 'plane')
  if (earlier === 0 || isPlane) return []
  return [
    `warning: an earlier release solved ${pointsText(earlier)}. Unless the source is a plane wave, their backscatter ` +
      'and forward scatter lie on the line from the source to the origin, not to the obstacles; run the sweep again to mend them.',
  ]
}

async function sharesOfOneSweep(paths: string[]): Promise<ShareFile[]> {
  const byFile = new Map<string, ShareFile>()
  for (const path of paths) for (const share of await sharesAt(path)) byFile.set(realpathSync(share.path), share)
  const shares = [...byFile.values()]
  if (shares.length === 0) throw inputError(`there is no share-I-of-N.jsonl in ${paths.join(', ')}`)
  const foreign = shares.find(({ header }) => header.fingerprint !== shares[0].header.fingerprint)
  if (foreign) throw inputError(`${shares[0].path} and ${foreign.path} are from different scenes or sweeps`)
  return shares
}

/** The first and last of each run of consecutive numbers. */
function runsOf(numbers: number[]): [number, number][] {
  const lasts = numbers.filter((number, i) => numbers[i + 1] !== number + 1)
  return numbers.filter((number, i) => numbers[i - 1] !== number - 1).map((first, run) => [first, lasts[run]])
}

/** "2,5-7", as Slurm's --array takes it. */
const listText = (numbers: number[]): string =>
  runsOf(numbers)
    .map(([first, last]) => (first === last ? first : `${first}-${last}`))
    .join(',')

function missingPoints(sweep: Sweep, missing: number[]): string[] {
  const runs = runsOf(missing)
  const place = (index: number): string => placeText(sweep.axes, valuesAt(sweep, index))
  return [
    `farfield: the merge lacks ${missing.length} of ${pointsText(pointCount(sweep))}:`,
    ...runs
      .slice(0, MOST_RUNS)
      .map(([first, last]) => `  ${place(first)}${first === last ? '' : ` to ${place(last)}`}`),
    ...(runs.length > MOST_RUNS ? ['  and more; --json lists all'] : []),
  ]
}

/** What a merge lacks, as its JSON and its messages say it. There are no messages if it is whole. */
type Gaps = Pick<SweepResult, 'missing' | 'missingRanges'> & { notices: string[] }

/** If the sweep was split in several ways, what it lacks is told by the finest split. */
const finestCount = (shares: ShareFile[]): number =>
  shares.reduce((most, { header }) => Math.max(most, header.part.count), 1)

function pointsLacking(shares: ShareFile[], points: SweepPoint[]): Gaps {
  const { sweep } = shares[0].header
  const present = new Set(points.map(({ index }) => index))
  const missing = [...Array(pointCount(sweep)).keys()].filter((index) => !present.has(index))
  if (missing.length === 0) return { notices: [] }
  const lacking = splitSweep(sweep, finestCount(shares)).flatMap((indices, i) =>
    indices.every((index) => present.has(index)) ? [] : [i + 1],
  )
  return { missing, notices: [...missingPoints(sweep, missing), ...missingShares(shares, lacking)] }
}

function rangesLacking(shares: ShareFile[], finished: Part[]): Gaps {
  const { sweep } = shares[0].header
  const lackingOf = (count: number): number[] =>
    Array.from({ length: count }, (_, i) => i + 1).filter(
      (number) => !finished.some((part) => part.count === count && part.number === number),
    )
  if (finished.some(({ count }) => lackingOf(count).length === 0)) return { notices: [] }
  const count = finestCount(shares)
  const lacking = lackingOf(count)
  const endsOf = (number: number): number[] => adaptiveShare(sweep, { number, count }).axes[0].values
  const missingRanges = runsOf(lacking).map(([first, last]): Pair => [endsOf(first)[0], endsOf(last)[1]])
  const places = missingRanges.map((ends) => `  ${ends.map((end) => placeText(sweep.axes, [end])).join(' to ')}`)
  return {
    missingRanges,
    notices: ['farfield: the merge may lack points:', ...places.slice(0, MOST_RUNS), ...missingShares(shares, lacking)],
  }
}

/** Tells the absent shares from the unfinished ones. */
function missingShares(shares: ShareFile[], lacking: number[]): string[] {
  const count = finestCount(shares)
  const begun = new Set(shares.flatMap(({ header: { part } }) => (part.count === count ? part.number : [])))
  const absent = lacking.filter((number) => !begun.has(number))
  const unfinished = lacking.filter((number) => begun.has(number))
  return [
    ...(absent.length > 0 ? [`Missing shares: ${listText(absent)} of ${count}`] : []),
    ...(unfinished.length > 0 ? [`Unfinished shares: ${listText(unfinished)} of ${count}`] : []),
  ]
}
