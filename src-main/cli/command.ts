export const EXIT = { done: 0, failed: 1, badInput: 2, missedTolerance: 3 } as const
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT]

export interface Option {
  /** What the help calls its value. A switch has none. */
  value?: string
  help: string
}

/** A command line that has been checked against its command: every operand is there, and no unknown option. */
export interface Arguments {
  operands: string[]
  /** A switch that was given has the value ''. */
  options: ReadonlyMap<string, string>
}

export interface Command {
  summary: string
  operands: string[]
  options: Record<string, Option>
  /** Imports the command's code on demand, so that starting one command does not load the others. */
  load(): Promise<{ run(args: Arguments): Promise<ExitStatus> }>
}
