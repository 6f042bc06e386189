/** A place in a scene: keys and indices from its root, such as ['obstacles', 0, 'shape']. */
export type FieldPath = readonly (string | number)[]

/** One thing wrong with the user's input. Plain data, so that it crosses worker boundaries. */
export interface Issue {
  path: FieldPath
  message: string
  /** Where in the plane, in scene coordinates, when the problem has a place. */
  place?: [number, number]
  /**
   * Set where the workbench can offer more than the message: a folded grid can be generated and looked at, and of two
   * obstacles that overlap, one can become a part of the other.
   */
  cause?: 'folded-grid' | 'overlap'
  /** With an overlap, the index of the obstacle that the one at `path` meets. */
  other?: number
}

/** Writes a path as users would in a script: `obstacles[0].shape`. */
export function formatPath(path: FieldPath): string {
  return path.map((key, i) => (typeof key === 'number' ? `[${key}]` : i === 0 ? key : `.${key}`)).join('')
}

export function formatIssue({ path, message }: Issue): string {
  return path.length > 0 ? `${formatPath(path)}: ${message}` : message
}

/** Bad input, or input past a limit: the user can mend it, so it is shown without a stack trace. */
export class InputError extends Error {
  override name = 'InputError'

  constructor(readonly issues: Issue[]) {
    super(issues.map(formatIssue).join('\n'))
  }
}

export function inputError(message: string, path: FieldPath = []): InputError {
  return new InputError([{ path, message }])
}

/** Runs `action`, and puts `path` before the path of any problem that it throws. */
export function within<T>(path: FieldPath, action: () => T): T {
  try {
    return action()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new InputError(error.issues.map((issue) => ({ ...issue, path: [...path, ...issue.path] })))
  }
}

/** Returns an error of this kind, and throws any other. */
export function rethrowUnless(kind: typeof InputError, error: unknown): InputError {
  if (error instanceof kind) return error
  throw error
}

/** An error's class does not cross a worker boundary, so bad input is returned as data. */
export async function orIssues<T>(work: () => Promise<T>): Promise<T | { issues: Issue[] }> {
  try {
    return await work()
  } catch (error) {
    if (error instanceof InputError) return { issues: error.issues }
    throw error
  }
}

/** The reverse of `orIssues`. */
export function unlessIssues<T extends object>(outcome: T | { issues: Issue[] }): T {
  if ('issues' in outcome) throw new InputError(outcome.issues)
  return outcome
}
