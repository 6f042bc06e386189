import type { Page } from 'playwright-core'

export class PropertiesPanel {
  constructor(private readonly page: Page) {}

  get panel() {
    return this.page.getByRole('complementary', { name: 'Properties' })
  }

  get objects() {
    return this.panel.getByRole('region', { name: 'Objects', exact: true }).locator('.list').getByRole('button')
  }

  field(name: string) {
    return this.panel.getByRole('textbox', { name, exact: true })
  }

  async number(name: string) {
    return Number(await this.field(name).inputValue())
  }

  async enter(name: string, value: string | number) {
    await this.field(name).fill(String(value))
    await this.field(name).press('Enter')
  }

  choose(name: string, label: string) {
    return this.panel.getByRole('combobox', { name, exact: true }).selectOption({ label })
  }

  switchTo(name: string) {
    return this.panel.getByRole('radio', { name, exact: true }).check()
  }

  select(name: string) {
    return this.objects.filter({ hasText: name }).click()
  }
}
