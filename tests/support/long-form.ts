/** `npm run fuzz` runs the long form of the surveys and marches that `npm test` keeps short. */
export const IS_LONG = process.env.npm_lifecycle_event === 'fuzz' || process.env.FARFIELD_FUZZ !== undefined
