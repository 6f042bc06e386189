import type { HeldFindings } from './files'

const sources = new Set<() => HeldFindings | null>()

export const offerFindings = (source: () => HeldFindings | null): void => void sources.add(source)

export const heldFindings = (): HeldFindings[] => [...sources].flatMap((source) => source() ?? [])
