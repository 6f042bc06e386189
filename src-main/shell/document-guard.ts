import { dialog, type BrowserWindow } from 'electron'
import type { DocumentState, UnsavedChoice } from '@shared/host'
import { notify } from './window'

const CHOICES: UnsavedChoice[] = ['save', 'discard', 'cancel']

/** Shows the document's state in the title bar, and keeps the window from closing on unsaved work. */
export class DocumentGuard {
  private state: DocumentState = { title: '', edited: false }
  private asking = false
  private closeOnceSaved = false

  /** `onClose` is called when the window closes with its work saved or knowingly given up. */
  constructor(
    private readonly window: BrowserWindow,
    private readonly onClose: () => void,
  ) {
    window.on('close', (event) => {
      if (!this.state.edited) return onClose()
      event.preventDefault()
      if (!this.asking) void this.askBeforeClosing()
    })
    // A page that is gone cannot save, and the one that replaces it must not be taken to have done so.
    window.webContents.on('render-process-gone', () => {
      this.closeOnceSaved = false
      this.state = { ...this.state, edited: false }
    })
  }

  update(state: DocumentState): void {
    this.state = state
    this.window.setTitle(`${state.edited ? '• ' : ''}${state.title} – Farfield`)
    this.window.setDocumentEdited(state.edited)
    if (this.closeOnceSaved && !state.edited) this.window.close()
  }

  keepOpen(): void {
    this.closeOnceSaved = false
  }

  /** Passes on a save's outcome. If it is cancelled or fails, a close that was waiting for it is called off. */
  async watchSave<Outcome>(save: Promise<Outcome>): Promise<Outcome> {
    try {
      const outcome = await save
      if (outcome === null || outcome === 'cancel') this.closeOnceSaved = false
      return outcome
    } catch (error) {
      this.closeOnceSaved = false
      throw error
    }
  }

  async askAboutUnsaved(title: string): Promise<UnsavedChoice> {
    this.closeOnceSaved = false
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      message: `Save the changes to “${title}”?`,
      detail: 'They will be lost otherwise.',
      buttons: ['Save', 'Don’t Save', 'Cancel'],
      defaultId: CHOICES.indexOf('save'),
      cancelId: CHOICES.indexOf('cancel'),
      noLink: true,
    })
    return CHOICES[response]
  }

  private async askBeforeClosing(): Promise<void> {
    this.asking = true
    const choice = await this.askAboutUnsaved(this.state.title).finally(() => (this.asking = false))
    this.closeOnceSaved = choice === 'save'
    if (choice === 'save') notify(this.window, 'menuCommand', 'save')
    if (choice !== 'discard') return
    this.onClose()
    this.window.destroy()
  }
}
