import { chooseBoundary } from '@workers/boundary/choose'
import { couple } from '@workers/coupling/couple'
import { integrableFarField } from '@workers/fields/far-field'
import { CoupledField } from '@workers/fields/grid-field'
import { centredSymbol } from '@workers/math/differences'
import { EVERYWHERE } from '@workers/problem/enclosure'
import type { Domain } from '@workers/problem/prepared-problem'
import { framedOutline } from '@workers/scatterer/frame'
import { drivingWave, incidentWave } from '@workers/waves/incident'
import { cylindricalRadiation } from '@workers/waves/radiated-field'

/** Plane sections in an endless fluid: each grid ends on a circle, and the far field is observed. */
export const FREE_PLANE: Domain = {
  isRevolved: false,
  costPerSystem: 1,
  resultFields: {},
  enclosure: () => ({ fluid: EVERYWHERE, wall: null }),
  hasFarField: () => true,
  axis: 0,
  incidentWave: ({ excitation, wavenumber }) => incidentWave(excitation, wavenumber),
  radiatedField: ({ excitation, wavenumber }) => cylindricalRadiation(excitation.enclosedSources, wavenumber),
  framed: framedOutline,
  outlineKey: ({ shape }) => shape,
  azimuths: () => [undefined],

  closeGrid({ choice, wavenumber, radius, accuracy, evenRays }) {
    const onRays = evenRays && {
      highestMode: Math.floor((evenRays.count - 1) / 2),
      squareOf: (m: number) => centredSymbol(evenRays.order, 2, m, (2 * Math.PI) / evenRays.count),
    }
    return chooseBoundary(choice, wavenumber, radius, accuracy, onRays)
  },

  couple({ excitation, wavenumber, settings, incident, reuse }, scatterers, { accuracy, couplings, onProgress }) {
    const { exchange, inverse } = couplings.couplingOf(scatterers, wavenumber, accuracy)
    const coupled = couple(exchange, drivingWave(excitation, wavenumber), {
      iteration: settings.coupling ?? 'gmres',
      inverse,
      planeWaves: excitation.direction === null ? 0 : (reuse?.directions ?? 1),
      onProgress,
    })
    const { obstacles, history, residual, diverged } = coupled
    return {
      field: new CoupledField(coupled, incident),
      obstacles,
      residualHistory: history,
      couplingResidual: residual,
      diverged,
    }
  },

  observe: ({ bodies, wavenumber }, field) => integrableFarField(field, bodies, wavenumber),
  gridWarnings: () => [],
}
