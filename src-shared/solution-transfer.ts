import { expose, transferHandlers, wrap } from 'comlink'
import type { SolveResult } from './results/result'

interface Solved {
  result: SolveResult
  solution: object
}

/** Lets a solve's outcome cross threads: its result is copied, and its solution stays behind a port. Both ends call this. */
export function transferSolutionsByHandle(): void {
  transferHandlers.set('solution', {
    canHandle: (value): value is Solved => typeof value === 'object' && value !== null && 'solution' in value,
    serialize({ result, solution }: Solved) {
      const { port1, port2 } = new MessageChannel()
      expose(solution, port1)
      return [{ result, port: port2 }, [port2]]
    },
    deserialize: ({ result, port }: { result: SolveResult; port: MessagePort }) => ({ result, solution: wrap(port) }),
  })
}
