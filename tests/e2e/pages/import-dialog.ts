import type { Page } from 'playwright-core'

export class ImportDialog {
  constructor(private readonly page: Page) {}

  get dialog() {
    return this.page.getByRole('dialog', { name: /^Import / })
  }

  async drop(name: string, text: string) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer()
        transfer.items.add(new File([text], name))
        return transfer
      },
      [name, text],
    )
    for (const type of ['dragenter', 'dragover', 'drop']) await this.page.dispatchEvent('main', type, { dataTransfer })
  }

  says(text: string | RegExp) {
    return this.dialog.and(this.page.locator('[aria-busy=false]')).filter({ hasText: text }).waitFor()
  }

  choose(name: string, label: string) {
    return this.dialog.getByRole('combobox', { name, exact: true }).selectOption({ label })
  }

  switchTo(name: string) {
    return this.dialog.getByRole('radio', { name, exact: true }).check()
  }

  button(name: string) {
    return this.dialog.getByRole('button', { name, exact: true })
  }
}
