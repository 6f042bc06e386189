import type { Locator } from 'playwright-core'
import type { Workbench } from './workbench'

export class ExportDialog {
  readonly dialog: Locator

  constructor(private readonly workbench: Workbench) {
    this.dialog = workbench.page.getByRole('dialog', { name: 'Export' })
  }

  async open() {
    await this.workbench.menu('File', 'Export figure…')
    await this.dialog.getByRole('img', { name: 'Preview of the figure' }).waitFor()
  }

  /** A page, a figure or a format. */
  choose(name: string) {
    return this.dialog.getByRole('radio', { name, exact: true }).check()
  }

  async enter(label: string, value: string | number) {
    const field = this.dialog.getByRole('textbox', { name: label, exact: true })
    await field.fill(String(value))
    await field.press('Enter')
  }

  async saveFigure(format: 'SVG' | 'PDF' | 'PNG') {
    await this.choose(format)
    return this.workbench.download(() => this.dialog.getByRole('button', { name: `Save ${format}…` }).click())
  }

  /** Such as ('Grids', 'Plot3D') or ('Report', 'PDF'). */
  async saveFile(what: string, format: string) {
    await this.choose('Report and data')
    return this.workbench.download(() => this.dialog.getByRole('button', { name: `Save ${format}: ${what}` }).click())
  }

  close() {
    return this.dialog.getByRole('button', { name: 'Close' }).click()
  }
}
