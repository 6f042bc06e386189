import { sweepFrom } from '@shared/analyses/sweep/settings'
import { WHOLE, type Part } from '@shared/analyses/sweep/shares'
import type { Sweep } from '@shared/analyses/sweep/sweep'
import { inputError, InputError, rethrowUnless, type Issue } from '@shared/input-error'
import { FRD_ANGLES } from '@shared/io/export/frd'
import { MOST_SHARES } from '@shared/io/export/sweep-share'
import { LIMITS } from '@shared/limits'
import { assignmentsOption, wholeNumberOption } from '@main/cli/arguments'
import type { Arguments } from '@main/cli/command'

const withFlag = (issue: Issue): Issue =>
  issue.path.length > 0 ? { ...issue, path: [`--${issue.path.join(' ')}`] } : issue

export function sweepOf(args: Arguments): Sweep {
  const { options } = args
  if (!['vary', 'frequency', 'wavenumber', 'direction'].some((flag) => options.has(flag))) {
    throw inputError('say what to sweep, with --frequency, --wavenumber, --direction or --vary')
  }
  const varied = assignmentsOption(args, 'vary', 'PATH=RANGE, such as obstacles[0].rotation=0:90:5')
  const vary = Object.fromEntries(varied)
  if (Object.keys(vary).length < varied.length) throw inputError('two axes of the sweep change the same number')
  const angles = wholeNumberOption(args, 'angles', 1, LIMITS.angles) ?? (options.has('frd') ? FRD_ANGLES : undefined)
  try {
    return sweepFrom({
      vary,
      frequency: options.get('frequency'),
      wavenumber: options.get('wavenumber'),
      direction: options.get('direction'),
      angles,
    })
  } catch (error) {
    throw new InputError(rethrowUnless(InputError, error).issues.map(withFlag))
  }
}

export function partOf({ options }: Arguments): Part {
  const text = options.get('part')
  if (text === undefined) return WHOLE
  const [number, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? []
  if (number >= 1 && number <= count && count <= MOST_SHARES) return { number, count }
  throw inputError(`--part must be I/N, with I from 1 to N and N at most ${MOST_SHARES}, not "${text}"`)
}
