import { complex, minus, modulus, over, scaled, type Complex } from '@workers/math/complex'
import type { RegionOperator } from '@workers/methods/regions/operator/operator'
import type { Block } from '@workers/methods/regions/operator/term'
import { chebyshevWavenumbers, type Span } from './span'

/** Terms whose coefficients keep their ratios over a span, so that they make one matrix. */
export interface TermGroup {
  /** The coefficient that multiplies that matrix. */
  leader: number
  /** For each of the operator's coefficients: its ratio to the leader, if it is in the group. */
  ratios: (Complex | undefined)[]
  blocks: Block[]
}

const SAMPLES = 5
/** Ratios that agree to this are taken to be constant. It is a few roundings. */
const SAME = 4e-15

/** A hundred rods of one material then cost no more than one. A Hermitian matrix stays so only under real ratios. */
export function termGroups(operator: RegionOperator, span: Span, needsRealRatios: boolean): TermGroup[] {
  const samples = chebyshevWavenumbers(span, SAMPLES).map((k) => operator.coefficientsAt(span.physicsAt(k)))
  const groups: Omit<TermGroup, 'blocks'>[] = []

  function constantRatio(j: number, leader: number): Complex | undefined {
    const [first, ...others] = samples.map((sample) => over(sample[j], sample[leader]))
    const allowed = SAME * modulus(first)
    if (!others.every((ratio) => modulus(minus(ratio, first)) <= allowed)) return undefined
    if (!needsRealRatios) return first
    return Math.abs(first.im) <= allowed ? scaled(complex(1), first.re) : undefined
  }

  operator.coefficients.names.forEach((_, j) => {
    if (samples.every((sample) => modulus(sample[j]) === 0)) return
    const group = groups.find(({ leader }) => constantRatio(j, leader))
    if (group) group.ratios[j] = constantRatio(j, group.leader)
    else groups.push({ leader: j, ratios: samples[0].map((_, other) => (other === j ? complex(1) : undefined)) })
  })
  return groups
    .map((group) => ({
      ...group,
      blocks: operator.blocks.filter(({ terms }) => terms.some(({ coefficient }) => group.ratios[coefficient])),
    }))
    .filter(({ blocks }) => blocks.length > 0)
}
