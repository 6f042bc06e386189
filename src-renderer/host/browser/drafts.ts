import { createStore, del, set, values } from 'idb-keyval'
import type { AbandonedDraft, Host } from '@shared/host'

const PENDING_PREFIX = 'farfield.draft.'

/**
 * A closing tab drops its unfinished writes to IndexedDB. Local storage is written at once but is small, so a draft
 * waits there only until IndexedDB has it.
 */
function setPending(id: string, draft: AbandonedDraft | null): void {
  try {
    localStorage.removeItem(PENDING_PREFIX + id)
    if (draft) localStorage.setItem(PENDING_PREFIX + id, JSON.stringify(draft))
  } catch {
    // The draft is too large for it, or storage is forbidden. IndexedDB reports its own failure.
  }
}

function pendingDrafts(): AbandonedDraft[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PENDING_PREFIX))
    return keys.flatMap((key): AbandonedDraft[] => JSON.parse(localStorage.getItem(key) ?? '[]'))
  } catch {
    return []
  }
}

/** Each tab has a draft of its own, and holds a lock of the same name, which the browser frees however the tab ends. */
export function browserDrafts(): Pick<Host, 'keepDraft' | 'abandonedDrafts' | 'forgetDraft'> {
  const store = createStore('farfield-drafts', 'drafts')
  const ownId = crypto.randomUUID()
  void navigator.locks.request(ownId, () => new Promise(() => {})).catch(() => undefined)
  let latest: AbandonedDraft | null = null

  function forgetDraft(id: string): Promise<void> {
    setPending(id, null)
    return del(id, store)
  }

  return {
    async keepDraft(draft): Promise<void> {
      const own = (latest = draft && { ...draft, id: ownId })
      if (!own) return forgetDraft(ownId)
      setPending(ownId, own)
      await set(ownId, own, store)
      if (latest === own) setPending(ownId, null)
    },
    async abandonedDrafts(): Promise<AbandonedDraft[]> {
      // A pending draft is later than the stored one of its id, and takes its place.
      const all = [...(await values<AbandonedDraft>(store)), ...pendingDrafts()]
      const drafts = [...new Map(all.map((draft) => [draft.id, draft])).values()]
      const { held = [] } = await navigator.locks.query()
      return drafts.filter(({ id }) => !held.some(({ name }) => name === id)).sort((a, b) => b.time - a.time)
    },
    forgetDraft,
  }
}
