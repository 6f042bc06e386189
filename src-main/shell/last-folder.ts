import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, isAbsolute } from 'node:path'

/** The folder of the file last opened or saved, kept between runs. The file dialogs start there. */
export class LastFolder {
  private path = ''

  constructor(private readonly settingFile: string) {
    try {
      this.path = readFileSync(settingFile, 'utf8')
    } catch {
      // There is no such file on the first run.
    }
  }

  /** Undefined if there is none, or if it has since been removed. */
  get(): string | undefined {
    return isAbsolute(this.path) && existsSync(this.path) ? this.path : undefined
  }

  set(path: string): void {
    if (path === this.path) return
    this.path = path
    try {
      mkdirSync(dirname(this.settingFile), { recursive: true })
      writeFileSync(this.settingFile, path)
    } catch {
      // Opening or saving the user's file must not fail because this setting cannot be kept.
    }
  }
}
