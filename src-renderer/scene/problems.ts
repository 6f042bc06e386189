import type { Problem } from '../../src-shared/input-error'
import type { Item } from './items'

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
