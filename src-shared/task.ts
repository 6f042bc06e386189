/** Lets long work be followed and stopped. */
export interface Task {
  signal: AbortSignal
  /** The fraction is of the present step, and is undefined where it cannot be told. */
  onProgress?(fraction: number | undefined, step?: string): void
}
