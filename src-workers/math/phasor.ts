const STEPS = 256
const STEP = (2 * Math.PI) / STEPS
const TABLE = Float64Array.from({ length: 2 * STEPS }, (_, i) => (i & 1 ? Math.sin : Math.cos)((i >> 1) * STEP))

/** Writes cos and sin to out[0..1], several times faster than Math's. The error is that of rounding the angle. */
export function writePhasor(angle: number, out: Float64Array): void {
  const turns = Math.floor(angle * (1 / STEP) + 0.5)
  const rest = angle - turns * STEP
  const square = rest * rest
  const cos = 1 + square * (-1 / 2 + square * (1 / 24 - square * (1 / 720)))
  const sin = rest * (1 + square * (-1 / 6 + square * (1 / 120)))
  const at = (turns & (STEPS - 1)) << 1
  out[0] = TABLE[at] * cos - TABLE[at + 1] * sin
  out[1] = TABLE[at + 1] * cos + TABLE[at] * sin
}
