const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/**
 * If Ctrl+C or a scheduler stops the command during `work`, waits for `cleanUp` and then exits by that signal, so
 * that a shell's loop stops too. The work must leave this thread idle, or the handler cannot run.
 */
export async function withCleanUpOnSignal<T>(work: () => Promise<T>, cleanUp: () => unknown): Promise<T> {
  let stopping: Promise<unknown> | undefined
  const removeHandlers = (): void => SIGNALS.forEach((signal) => process.off(signal, stop))
  function stop(signal: NodeJS.Signals): void {
    // A second signal kills at once.
    removeHandlers()
    const resendSignal = (): boolean => process.kill(process.pid, signal)
    stopping = Promise.resolve().then(cleanUp).then(resendSignal, resendSignal)
  }
  SIGNALS.forEach((signal) => process.on(signal, stop))
  try {
    return await work()
  } finally {
    removeHandlers()
    await stopping
  }
}
