import { formatScientific } from '@shared/units/format'

export const errorText = (error: number | null | undefined): string =>
  typeof error === 'number' ? formatScientific(error) : 'Not estimated'
