import type { GalleryEntry } from '@shared/geometry/gallery/entry'

/** Every combination of the ends of an entry's ranges. */
export function extremes({ parameters }: GalleryEntry, size: number) {
  return parameters.reduce(
    (sets, { key, least, most }) => sets.flatMap((set) => [least, most].map((value) => ({ ...set, [key]: value }))),
    [{ size }],
  )
}
