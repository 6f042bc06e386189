import { asSentence } from '@shared/text/wording'
import { messageOf } from '@renderer/ui/notices-store'

/** How V8 and WebAssembly word a lack of memory. */
const NO_MEMORY = /out of memory|allocation failed|could not allocate|unable to grow|maximum memory|fit in memory/i

/** What to tell the user when the solver's worker throws or dies. */
export function describeFailure(
  error: unknown,
  failureNote = 'Your scene is unharmed, and Solve starts afresh.',
): string {
  const message = messageOf(error)
  return NO_MEMORY.test(message)
    ? 'Out of memory. Your scene is unharmed: try a looser tolerance, a lower frequency or fewer obstacles.'
    : `${asSentence(message)} ${failureNote}`
}
