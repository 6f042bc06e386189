export const outlinesSvg=(s:unknown)=>String(s)
