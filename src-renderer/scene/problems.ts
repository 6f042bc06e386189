import { InputError, type Problem } from '../../src-shared/input-error'
import { layoutProblems } from '../../src-shared/scene/layout'
import { checkScene } from '../../src-shared/scene/parse'
import type { Scene } from '../../src-shared/scene/schema'
import type { Item } from './items'

/** What can be seen to be wrong without asking the solver. */
export function problemsOf(scene: Scene): Problem[] {
  try {
    return layoutProblems(checkScene(scene))
  } catch (error) {
    if (error instanceof InputError) return error.problems
    throw error
  }
}

/** The item that a problem is about, if it is about one. */
export function itemOfProblem({ path: [list, index] }: Problem): Item | null {
  if (list === 'source') return { kind: 'source', index: 0 }
  if (typeof index !== 'number') return null
  return list === 'obstacles' ? { kind: 'obstacle', index } : list === 'probes' ? { kind: 'probe', index } : null
}

/** The solver's messages are clauses, written to follow a field's path. */
export function asSentence(message: string): string {
  return `${message.charAt(0).toUpperCase()}${message.slice(1)}${/[.?!]$/.test(message) ? '' : '.'}`
}
