/** How many pixels the fluid is spread into an obstacle. */
const REACH = 2

/**
 * For each pixel, the one whose value it shows, or −1 if it stays blank. Smoothing would blend the blanks inside an
 * obstacle into the fluid, so the fluid spills a little way in, where the exact outline covers it.
 */
export function nearestFluidPixels(fluid: Uint8Array, columns: number): Int32Array {
  const donors = new Int32Array(fluid.length)
  for (let i = 0; i < donors.length; i++) donors[i] = fluid[i] ? i : -1
  for (let pass = 0; pass < REACH; pass++) {
    const before = donors.slice()
    for (let i = 0; i < before.length; i++) {
      if (before[i] >= 0) continue
      const column = i % columns
      if (column > 0 && before[i - 1] >= 0) donors[i] = before[i - 1]
      else if (column < columns - 1 && before[i + 1] >= 0) donors[i] = before[i + 1]
      else if (i >= columns && before[i - columns] >= 0) donors[i] = before[i - columns]
      else if (i + columns < before.length) donors[i] = before[i + columns]
    }
  }
  return donors
}
