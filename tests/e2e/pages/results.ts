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
    return this.panel.getByRole('img', { name: 'Polar plot of scattering width' })
  }

  get curves() {
    return this.plot.locator('.scatterlayer .js-line')
  }

  section(name: string) {
    return this.panel.getByRole('region', { name, exact: true })
  }

  exportButton(format: string) {
    return this.panel.getByRole('button', { name: `as ${format}` })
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
    return this.panel.locator('[data-results]').evaluate((results) => getComputedStyle(results).filter !== 'none')
  }
}
