import { app } from 'electron'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import * as z from 'zod/mini'

const secondInstanceData = z.object({ paths: z.array(z.string()) })

/** Linux desktops may pass a URL. One that names no local file is kept as it is, so that the error message shows it. */
function pathOf(argument: string): string {
  try {
    return fileURLToPath(argument)
  } catch {
    return resolve(argument)
  }
}

/** Run from a checkout, Electron's first argument other than a flag is the app's own folder. */
function pathsOnCommandLine(): string[] {
  const operands = process.argv.slice(1).filter((argument) => !argument.startsWith('-'))
  return operands.slice(process.defaultApp ? 1 : 0).map(pathOf)
}

/** Files that the system asks to open, kept until the page takes them. Must be made before the app is ready. */
export class SystemFiles {
  private readonly waiting = pathsOnCommandLine()
  /** Called when files arrive, and when Farfield is launched again without any. */
  onArrival?: () => void

  constructor() {
    app.on('open-file', (event, path) => {
      event.preventDefault()
      this.add([path])
    })
    // The event's own argv comes reordered and added to, so the other instance sends its paths as data.
    app.on('second-instance', (_event, _argv, _folder, data) =>
      this.add(secondInstanceData.safeParse(data).data?.paths ?? []),
    )
  }

  /** False if Farfield is running already; that instance then gets this one's files. */
  claimInstance(): boolean {
    return app.requestSingleInstanceLock({ paths: this.waiting })
  }

  take(): string[] {
    return this.waiting.splice(0)
  }

  private add(paths: string[]): void {
    this.waiting.push(...paths)
    this.onArrival?.()
  }
}
