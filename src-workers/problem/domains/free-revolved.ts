import { formatPlace } from '@shared/geometry/outline'
import { asymmetricPlace } from '@shared/geometry/profile'
import { chooseSphereBoundary } from '@workers/boundary/sphere'
import { integrableFarField } from '@workers/fields/far-field'
import { RevolvedField } from '@workers/fields/revolved-field'
import { EVERYWHERE } from '@workers/problem/enclosure'
import type { Domain } from '@workers/problem/prepared-problem'
import { framedSection } from '@workers/scatterer/frame'
import { azimuthalWave, azimuthCount, revolvedIncidentWave } from '@workers/waves/azimuthal'
import { sphericalRadiation } from '@workers/waves/radiated-field'
import { guidedWavenumber, wallCondition } from '@workers/waves/wall-condition'

/** A section that is more lopsided than this share of its size is remarked on. */
const NOTED_ASYMMETRY = 1e-8

/** One body of revolution in an endless fluid: its grid ends on a sphere, and the far field is observed. */
export const FREE_REVOLVED: Domain = {
  isRevolved: true,
  costPerSystem: 0.5,
  resultFields: { geometry: 'axisymmetric' },

  enclosure: () => ({ fluid: EVERYWHERE, wall: null }),
  hasFarField: () => true,
  axis: 0,
  incidentWave: ({ excitation, wavenumber }) => revolvedIncidentWave(excitation, wavenumber),
  radiatedField: ({ excitation, wavenumber }) => sphericalRadiation(excitation.enclosedSources, wavenumber),
  framed: framedSection,
  outlineKey: ({ shape, rotation, position }) => [shape, 'revolved', rotation, position],

  azimuths({ excitation, wavenumber, bodies: [body] }, accuracy) {
    const guided = guidedWavenumber(wallCondition(body, wavenumber), wavenumber)
    return [...Array(azimuthCount(excitation, wavenumber, body.bounds.top, accuracy, guided)).keys()]
  },

  closeGrid: ({ choice, wavenumber, radius, accuracy, azimuth = 0, evenRays }) =>
    chooseSphereBoundary(choice, wavenumber, radius, accuracy, azimuth, evenRays && Math.floor(evenRays.count / 4)),

  couple({ excitation, wavenumber, incident }, scatterers) {
    const field = new RevolvedField(scatterers, (m) => azimuthalWave(excitation, wavenumber, m), incident)
    return { field, obstacles: field.obstacles.slice(0, 1) }
  },

  observe: ({ bodies, wavenumber }, field) => integrableFarField(field, bodies, wavenumber),

  gridWarnings({ bodies }) {
    const place = asymmetricPlace(bodies[0].outline, NOTED_ASYMMETRY)
    return place
      ? [`The section is not quite symmetric, as at ${formatPlace(place)}; its upper half was revolved.`]
      : []
  },
}
