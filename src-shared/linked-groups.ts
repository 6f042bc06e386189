/** Sorts items into the groups that links between their indices connect, keeping their order. */
export function groupsOf<Item>(items: Item[], findLinks: (link: (i: number, j: number) => void) => void): Item[][] {
  const parents = items.map((_, i) => i)
  function rootOf(i: number): number {
    while (parents[i] !== i) i = parents[i] = parents[parents[i]]
    return i
  }
  findLinks((i, j) => {
    parents[rootOf(j)] = rootOf(i)
  })
  const groups = new Map<number, Item[]>()
  items.forEach((item, i) => {
    const group = groups.get(rootOf(i)) ?? []
    group.push(item)
    groups.set(rootOf(i), group)
  })
  return [...groups.values()]
}
