import type { Page } from 'playwright-core'

export class ResultsPanel {
  constructor(private readonly page: Page) {}

  get panel() {
    return this.page.getByRole('complementary', { name: 'Results' })
  }

  get status() {
    return this.panel.getByRole('status', { name: 'Solver status' })
  }

  get verification() {
    return this.panel.getByRole('status', { name: 'Verification' })
  }

  get plot() {
    return this.panel.getByRole('img', { name: 'plot of the far field' })
  }

  get curves() {
    return this.plot.locator('.scatterlayer .js-line')
  }

  section(name: string) {
    return this.panel.getByRole('region', { name, exact: true })
  }

  get exportButton() {
    return this.panel.getByRole('button', { name: 'Export figure' })
  }

  get pinButton() {
    return this.panel.getByRole('button', { name: 'Pin this result' })
  }

  get draft() {
    return this.plot.locator('[data-draft] path')
  }

  get cursorValue() {
    return this.page.getByLabel('Value under the cursor')
  }

  async pin(name: string) {
    await this.pinButton.click()
    await this.section('Pins').locator('input:focus').fill(name)
    await this.page.keyboard.press('Enter')
  }

  /** Backscatter, forward scatter and the cross section, for each pin in turn and then for an unpinned result. */
  async pinnedNumbers() {
    const rows = await this.section('Pins').locator('tbody tr').all()
    const cells = await Promise.all(rows.map((row) => row.getByRole('cell').allInnerTexts()))
    return cells.map((row) => row.slice(0, 3).map((text) => parseFloat(text.replace('−', '-'))))
  }

  /** Backscatter or forward scatter, in dB. */
  async level(name: 'Backscatter' | 'Forward scatter') {
    return parseFloat((await this.text(name)).replace('−', '-').replace('≈', ''))
  }

  says(text: string | RegExp) {
    return this.status.filter({ hasText: text }).waitFor()
  }

  async solved() {
    await this.panel.and(this.page.locator('[aria-busy=false]')).filter({ hasText: 'Within tolerance' }).waitFor()
  }

  text(name: string) {
    return this.panel.locator(`dt:text-is("${name}") + dd`).innerText()
  }

  /** A figure written as 3.1 × 10⁻⁵. */
  async number(name: string) {
    const text = (await this.text(name)).replace(' × 10', 'e').normalize('NFKC')
    return Number(text.replaceAll('−', '-'))
  }

  isGreyedOut() {
    return this.panel.locator('[data-results]').evaluate((results) => getComputedStyle(results).opacity !== '1')
  }
}
