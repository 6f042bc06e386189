import type { Problem } from '@shared/model/problem'
import { HARD } from '@shared/model/surfaces'
import { bareWave, EVERYWHERE, type Enclosure } from '@workers/problem/enclosure'
import type { Domain } from '@workers/problem/prepared-problem'

function enclosureOf({ surroundings, symmetry, excitation }: Problem): Enclosure {
  const direction = excitation.direction ?? 0
  if (surroundings.type === 'duct') {
    const { width } = surroundings
    const guide = { type: symmetry === 'plane' ? 'flat' : 'round', width, direction } as const
    return { fluid: { ...EVERYWHERE, bottom: -width / 2, top: width / 2 }, wall: HARD, guide }
  }
  if (surroundings.type !== 'periodic') throw new Error('Only a duct or a periodic row guides waves.')
  const { period, ground = null } = surroundings
  const fluid = ground ? { ...EVERYWHERE, bottom: 0 } : EVERYWHERE
  return { fluid, wall: ground, guide: { type: 'periodic', width: period, direction } }
}

/** The same symmetry in a duct or a periodic row. The amplitudes of the waves that leave are observed. */
export function inGuide(free: Domain): Domain {
  return {
    ...free,
    enclosure: enclosureOf,
    hasFarField: () => false,
    incidentWave: (problem) => bareWave(problem, enclosureOf(problem)),
    observe(_, field) {
      const amplitudes = (field.orders?.() ?? []).map(({ amplitude }) => amplitude)
      return { re: amplitudes.map(([re]) => re), im: amplitudes.map(([, im]) => im), isAbsolute: true }
    },
  }
}
