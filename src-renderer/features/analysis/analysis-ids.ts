import type { Analysis } from '@shared/analyses/analysis'

/**
 * Gives saved analyses ids, which the file does not have, so that a result stays with its analysis through edits,
 * renaming and undo. Documents are frozen and undo brings back the very same objects, so those are remembered.
 */
export class AnalysisIds {
  private readonly ids = new WeakMap<Analysis, string>()
  private last: readonly Analysis[] = []
  private count = 0

  fresh(): string {
    return String(++this.count)
  }

  of(analysis: Analysis): string | undefined {
    return this.ids.get(analysis)
  }

  set(analysis: Analysis, id: string): void {
    this.ids.set(analysis, id)
  }

  /** Call with every new list. An object not seen before takes the id of the one of its name that it replaces. */
  follow(analyses: readonly Analysis[]): string[] {
    const replaced = this.last.filter((old) => !analyses.some((analysis) => this.of(analysis) === this.of(old)))
    this.last = analyses
    return analyses.map((analysis) => {
      const old = replaced.find(({ name }) => name === analysis.name)
      const id = this.of(analysis) ?? (old && this.of(old)) ?? this.fresh()
      this.set(analysis, id)
      return id
    })
  }
}
