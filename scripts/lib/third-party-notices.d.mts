import type { Plugin } from 'vite'

export function thirdPartyNotices(): { collect: Plugin; write: Plugin }
