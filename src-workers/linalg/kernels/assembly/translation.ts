import { addTo, dot, imaginary } from './vector'

/** to += transfer × from, entry by entry, for an even number of entries. */
function addProducts(bytes: usize, transfer: usize, transferIm: usize, from: usize, to: usize, waveIm: usize): void {
  for (const end = to + bytes; to < end; transfer += 16, from += 16, to += 16) {
    const a = v128.load(transfer)
    const b = v128.load(transfer + transferIm)
    const re = v128.load(from)
    const im = v128.load(from + waveIm)
    v128.store(to, f64x2.add(v128.load(to), f64x2.sub(f64x2.mul(a, re), f64x2.mul(b, im))))
    v128.store(to + waveIm, f64x2.add(v128.load(to + waveIm), f64x2.add(f64x2.mul(a, im), f64x2.mul(b, re))))
  }
}

/**
 * Carries rows of plane waves between circles. `directions` is a multiple of four. A link is four integers: the rows of
 * its transfer function, of its sender and of its receiver, and 1 if the transfer function is to be turned half round.
 */
export function carryPlaneWaves(
  directions: usize,
  links: usize,
  count: usize,
  transfers: usize,
  transferIm: usize,
  leaving: usize,
  arriving: usize,
  waveIm: usize,
): void {
  const row = directions << 3
  const half = row >> 1
  for (const end = links + (count << 4); links < end; links += 16) {
    const transfer = transfers + <usize>load<i32>(links) * row
    const from = leaving + <usize>load<i32>(links, 4) * row
    const to = arriving + <usize>load<i32>(links, 8) * row
    const turn = <usize>load<i32>(links, 12) * half
    addProducts(half, transfer + turn, transferIm, from, to, waveIm)
    addProducts(half, transfer + half - turn, transferIm, from + half, to + half, waveIm)
  }
}

/**
 * Adds Toeplitz products: received[n] += Σ kernel[m − n] sent[m]. A link is five integers: the entry of the kernel that
 * joins the first sent to the first received, and then the start and the length of each of those two runs.
 */
export function carryModes(
  links: usize,
  count: usize,
  kernels: usize,
  kernelIm: usize,
  sent: usize,
  received: usize,
  modeIm: usize,
): void {
  for (const end = links + count * 20; links < end; links += 20) {
    let kernel = kernels + ((<usize>load<i32>(links)) << 3)
    const from = sent + ((<usize>load<i32>(links, 4)) << 3)
    const length = <usize>load<i32>(links, 8)
    let to = received + ((<usize>load<i32>(links, 12)) << 3)
    for (const last = to + ((<usize>load<i32>(links, 16)) << 3); to < last; to += 8, kernel -= 8) {
      addTo(to, dot(length, kernel, kernelIm, from, modeIm, false))
      addTo(to + modeIm, imaginary)
    }
  }
}
