export const outlinesDxf=(s:unknown)=>String(s)
