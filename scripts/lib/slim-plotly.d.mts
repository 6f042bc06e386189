import type { Plugin } from 'vite'

export function slimPlotly(): Plugin
