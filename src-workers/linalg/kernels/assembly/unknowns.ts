// Bookkeeping on lists of unknowns. It is here because a short solve is over before JavaScript loops are optimised.
// `holders`, `place` and `lastList` are tables with one integer for each unknown of the problem.

export function indexAt(list: usize, i: usize): usize {
  return <usize>load<u32>(list + (i << 2))
}

export function setIndex(list: usize, i: usize, value: usize): void {
  store<u32>(list + (i << 2), <u32>value)
}

/** Counts list number `id` (from 1) as a holder. Returns n, or where an unknown is out of range or repeated. */
export function countHolders(n: usize, list: usize, id: usize, size: usize, holders: usize, lastList: usize): usize {
  for (let i: usize = 0; i < n; i++) {
    const unknown = indexAt(list, i)
    if (unknown >= size || indexAt(lastList, unknown) == id) return i
    setIndex(lastList, unknown, id)
    setIndex(holders, unknown, indexAt(holders, unknown) + 1)
  }
  return n
}

/**
 * Finds the lists that last held the unknowns of list number `id` (from 1). Writes them to `neighbours`, tallies
 * their unknowns in the table `shared`, and returns how many there are.
 */
export function findNeighbours(
  n: usize,
  list: usize,
  id: usize,
  lastList: usize,
  neighbours: usize,
  shared: usize,
): usize {
  let count: usize = 0
  for (let i: usize = 0; i < n; i++) {
    const other = indexAt(lastList, indexAt(list, i))
    setIndex(lastList, indexAt(list, i), id)
    if (!other) continue
    if (!indexAt(shared, other - 1)) setIndex(neighbours, count++, other - 1)
    setIndex(shared, other - 1, indexAt(shared, other - 1) + 1)
  }
  return count
}

/** Notes the place of each unknown in the list. Other entries of the table go stale. */
export function locate(n: usize, list: usize, place: usize): void {
  for (let i: usize = 0; i < n; i++) setIndex(place, indexAt(list, i), i)
}

/** Appends what is new in a second list and returns the new length. An unknown in both loses a holder. */
export function unite(n: usize, list: usize, m: usize, second: usize, place: usize, holders: usize): usize {
  locate(n, list, place)
  let count = n
  for (let i: usize = 0; i < m; i++) {
    const unknown = indexAt(second, i)
    const at = indexAt(place, unknown)
    if (at < n && indexAt(list, at) == unknown) setIndex(holders, unknown, indexAt(holders, unknown) - 1)
    else setIndex(list, count++, unknown)
  }
  return count
}

/** Sorts the unknowns with one holder before the rest, and counts them. `order` gets where each came from. */
export function readyFirst(n: usize, list: usize, holders: usize, sorted: usize, order: usize): usize {
  let ready: usize = 0
  for (let i: usize = 0; i < n; i++) if (indexAt(holders, indexAt(list, i)) == 1) ready++
  for (let i: usize = 0, early: usize = 0, late = ready; i < n; i++) {
    const row = indexAt(holders, indexAt(list, i)) == 1 ? early++ : late++
    setIndex(order, row, i)
    setIndex(sorted, row, indexAt(list, i))
  }
  return ready
}
