/** Whether a window can be opened. Only Linux and its kin run without a display. */
export function hasDisplay() {
  return ['win32', 'darwin'].includes(process.platform) || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}
