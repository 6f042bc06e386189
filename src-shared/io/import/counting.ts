/** Whether a global pattern matches more than so many times. It stops counting there, and keeps no match. */
export function matchesMoreThan(most: number, pattern: RegExp, text: string): boolean {
  const search = new RegExp(pattern)
  let count = 0
  while (count <= most && search.test(text)) count++
  return count > most
}
