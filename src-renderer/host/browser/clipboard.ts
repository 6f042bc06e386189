import type { Host } from '@shared/host'

/** A browser may keep the page from the system's clipboard. Copied text can then still be pasted in this window. */
export function browserClipboard(): Pick<Host, 'copyImage' | 'copyText' | 'pasteText'> {
  let lastCopied: string | null = null
  return {
    async copyImage(png): Promise<void> {
      const image = new Blob([new Uint8Array(png)], { type: 'image/png' })
      await navigator.clipboard.write([new ClipboardItem({ [image.type]: image })])
    },
    async copyText(text): Promise<void> {
      lastCopied = text
      await navigator.clipboard.writeText(text).catch(() => undefined)
    },
    pasteText: () =>
      navigator.clipboard.readText().catch((error: unknown) => {
        if (lastCopied !== null) return lastCopied
        throw new Error('The browser does not let this page read the clipboard.', { cause: error })
      }),
  }
}
