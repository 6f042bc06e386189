const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/**
 * If Ctrl+C or a scheduler stops the command during `work`, waits for `tidy` and then dies of that signal, so that a
 * shell's loop stops too. The work must leave this thread idle, or the signal is not heard.
 */
export async function tidyingIfStopped<T>(work: () => Promise<T>, tidy: () => unknown): Promise<T> {
  let stopping: Promise<unknown> | undefined
  const release = (): void => SIGNALS.forEach((signal) => process.off(signal, stop))
  function stop(signal: NodeJS.Signals): void {
    // A second signal kills at once.
    release()
    const die = (): boolean => process.kill(process.pid, signal)
    stopping = Promise.resolve().then(tidy).then(die, die)
  }
  SIGNALS.forEach((signal) => process.on(signal, stop))
  try {
    return await work()
  } finally {
    release()
    await stopping
  }
}
