export const SCENE_ENDING = /(\.farfield|(\.scene)?\.json)$/i

/** A title as a file name that every system accepts, without its extension. */
export function fileStem(title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['scene']
  return words.join('-').slice(0, 80)
}
