import { regionGrid } from '@workers/grid/regions/grid'
import { regionLattice } from '@workers/grid/regions/lattice'
import { describe, expect, it } from 'vitest'
import { PARTITIONS } from '../../support/partition-gallery'
import { faultsOf } from '../../support/partitions'

describe('the grid of a partition', () => {
  it.each(Object.keys(PARTITIONS))('has the exact areas and lengths, and conforms: %s', (name) => {
    const drawing = PARTITIONS[name]()
    const lattice = regionLattice(drawing, drawing.spacing)
    expect(faultsOf(drawing, lattice, regionGrid(lattice, 8))).toEqual([])
  })
})
