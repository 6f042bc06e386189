type Points = [number, number][]

interface Block {
  ni: number
  nj: number
  x: ArrayLike<number>
  y: ArrayLike<number>
}

/** The points of each entry of a neutral map file, for blocks of one layer. */
export function readNeutralMap(
  text: string,
  blocks: Block[],
): { boundaries: { name: string; points: Points }[]; joins: [Points, Points][] } {
  function pointsOf([block, face, s1, e1, s2, e2]: number[]): Points {
    const { ni, nj, x, y } = blocks[block - 1]
    const [from, to] = face < 5 ? [s1, e1] : [s2, e2]
    return Array.from({ length: Math.abs(to - from) + 1 }, (_, n) => {
      const along = from - 1 + n * Math.sign(to - from)
      const node = [along * ni, along * ni + ni - 1, along, (nj - 1) * ni + along][face - 3]
      return [x[node], y[node]]
    })
  }
  const entries = text
    .split('\n')
    .filter((line) => /^[a-z]/i.test(line))
    .map((line) => line.split(/\s+/))
    .map(([name, ...values]) => ({ name, values: values.map(Number) }))
  return {
    boundaries: entries
      .filter(({ name }) => name !== 'ONE_TO_ONE')
      .map(({ name, values }) => ({ name, points: pointsOf(values) })),
    joins: entries
      .filter(({ name }) => name === 'ONE_TO_ONE')
      .map(({ values }) => [pointsOf(values), pointsOf(values.slice(6))]),
  }
}
