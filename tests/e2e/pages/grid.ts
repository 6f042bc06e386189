import type { Workbench } from './workbench'

export class GridWorkspace {
  constructor(private readonly workbench: Workbench) {}

  get settings() {
    return this.workbench.page.getByRole('complementary', { name: 'Grid settings' })
  }

  get quality() {
    return this.workbench.page.getByRole('complementary', { name: 'Grid quality' })
  }

  get legend() {
    return this.workbench.page.getByRole('figure', { name: 'Quality map legend' })
  }

  open() {
    return this.workbench.page
      .getByRole('radiogroup', { name: 'Workspace' })
      .getByRole('radio', { name: 'Grid' })
      .check()
  }

  field(name: string) {
    return this.settings.getByRole('textbox', { name, exact: true })
  }

  async enter(name: string, value: string | number) {
    await this.field(name).fill(String(value))
    await this.field(name).press('Enter')
  }

  switchTo(name: string) {
    return this.settings.getByRole('radio', { name, exact: true }).check()
  }

  says(text: string | RegExp) {
    return this.quality.getByRole('status').filter({ hasText: text }).waitFor()
  }

  showMap(measure: string) {
    return this.quality.getByRole('button', { name: `${measure} map` }).click()
  }

  worst(measure: string) {
    return this.quality.getByRole('group', { name: measure }).getByRole('button', { name: 'Worst' })
  }
}
