import type { Plugin } from 'vite'

export function directImports(): Plugin
