export type Axis = 'x' | 'y' | 'z'

const wordsOf = (heading: string): string[] =>
  heading
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .match(/\p{L}+/gu) ?? []

const NAMES: [Axis, RegExp][] = [
  ['x', /^(?:x(?:c|[mcu]?m|in|pos|coord\w*|val\w*)?|х|easting)$/],
  ['y', /^(?:y(?:c|[mcu]?m|in|pos|coord\w*|val\w*)?|у|northing)$/],
  ['z', /^z(?:c|[mcu]?m|in|pos|coord\w*|val\w*)?$/],
]

/** The axis in "X", "x/c", "PosX" or "X coordinate [mm]". */
export function axisNamed(heading: string): Axis | undefined {
  const words = wordsOf(heading)
  const axes = NAMES.filter(([, name]) => words.some((word) => name.test(word)))
  return axes.length === 1 && words.length <= 5 ? axes[0][0] : undefined
}

/** Columns such as "Normal X" or "y error" name an axis but hold no position. */
export const namesOtherQuantity = (heading: string): boolean =>
  wordsOf(heading).some((word) =>
    /^(?:normals?|tangent|err(?:or)?|dev(?:iation)?|tol(?:erance)?|delta|velocity)$/.test(word),
  )

export const namesAngle = (heading: string): boolean =>
  /[°θφ]/.test(heading) || wordsOf(heading).some((word) => /^(?:theta|phi|angle|winkel|deg(?:rees?)?|rad)$/.test(word))

export const namesLoop = (heading: string): boolean =>
  wordsOf(heading).some((word) =>
    /^(?:loop|[ck]onto?ur|outline|polygon|ring|obstacle|body|shape|part)(?:id)?$/.test(word),
  )
