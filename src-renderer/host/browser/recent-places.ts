import { createStore, get, set } from 'idb-keyval'
import { RECENT_FILE_COUNT } from '@shared/host'
import { samePlace, type Place } from './place'

interface RecentPlace {
  id: string
  place: Place
}

const KEY = 'recent'

/** The recent files, in IndexedDB, which unlike other storage can hold a file's handle. */
export class RecentPlaces {
  private readonly store = createStore('farfield-files', 'files')

  async list(): Promise<RecentPlace[]> {
    return (await get<RecentPlace[]>(KEY, this.store)) ?? []
  }

  async add(place: Place): Promise<void> {
    const list = await this.list()
    const same = await Promise.all(list.map((entry) => samePlace(entry.place, place)))
    await this.replace([{ id: crypto.randomUUID(), place }, ...list.filter((_, i) => !same[i])])
  }

  async remove(id: string): Promise<void> {
    await this.replace((await this.list()).filter((entry) => entry.id !== id))
  }

  replace(list: RecentPlace[]): Promise<void> {
    return set(KEY, list.slice(0, RECENT_FILE_COUNT), this.store)
  }
}
