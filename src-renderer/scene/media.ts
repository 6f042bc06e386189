import { SOUND_SPEED_IN_AIR } from './defaults'

/** Speeds of sound in m/s: air and fresh water at 20 °C, and the usual nominal value for the sea. */
export const MEDIA = {
  air: { label: 'Air', soundSpeed: SOUND_SPEED_IN_AIR },
  water: { label: 'Water', soundSpeed: 1482 },
  sea: { label: 'Sea water', soundSpeed: 1500 },
}
