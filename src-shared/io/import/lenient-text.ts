import { decodeText } from '@shared/text/text'

/** Numbers are ASCII in every legacy code page, so a wrong guess at one can spoil only names. */
export function decodeLeniently(bytes: Uint8Array, declared?: string): string {
  try {
    return decodeText(bytes)
  } catch (error) {
    if (bytes.subarray(0, 4).includes(0)) throw error
    return decoderFor(declared).decode(bytes)
  }
}

function decoderFor(label = 'windows-1252'): { decode(bytes: Uint8Array): string } {
  try {
    return new TextDecoder(/^utf-?16/i.test(label) ? 'utf-8' : label)
  } catch {
    return new TextDecoder('windows-1252')
  }
}
