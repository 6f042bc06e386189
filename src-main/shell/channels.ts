import type { Host } from '@shared/host'

/** The calls that the page makes and the main process answers. Each is an IPC channel of the same name. */
export type Request = Exclude<keyof Host, 'onMenuCommand' | 'onOpenFile'> | 'takeFilesToOpen'

/** What the main process tells the page. */
export type Notice = 'menuCommand' | 'filesWaiting'

/** Failures travel as values, since Electron prefixes a thrown message with words not meant for users. */
export type Answer<Value> = { value: Value } | { failure: string }
