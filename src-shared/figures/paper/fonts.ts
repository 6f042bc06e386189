import regularUrl from '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf?url'
import boldUrl from '@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf?url'

/** It has Arial's widths, so a layout holds in an SVG file that is opened where only Arial is installed. */
export const PRINT_FONT = 'Arimo'

interface Font {
  weight: 'normal' | 'bold'
  base64: string
}

let loading: Promise<Font[]> | undefined

/** Must be awaited before any text is measured. */
export function loadFonts(): Promise<Font[]> {
  loading ??= Promise.all([load(regularUrl, 'normal'), load(boldUrl, 'bold')])
  loading.catch(() => (loading = undefined))
  return loading
}

async function load(url: string, weight: Font['weight']): Promise<Font> {
  const response = await fetch(url)
  if (!response.ok) throw new Error(`The font for exports could not be read (status ${response.status}).`)
  const file = await response.blob()
  document.fonts.add(await new FontFace(PRINT_FONT, await file.arrayBuffer(), { weight }).load())
  return { weight, base64: (await dataUrlOf(file)).split(',')[1] }
}

export function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(String(reader.result))
    reader.onerror = () => reject(reader.error)
    reader.readAsDataURL(blob)
  })
}
