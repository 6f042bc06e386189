import * as z from 'zod/mini'
import { TEXT_ROLES, type MenuModel } from '@shared/host'

const text = z.string().check(z.minLength(1), z.maxLength(600))
const shortList = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> => z.array(item).check(z.maxLength(50))

const item = z.object({
  id: text,
  label: text,
  shortcut: z.optional(z.string().check(z.regex(/^((Mod|Shift|Alt)\+){0,3}(\w{1,12}|[!-~])$/))),
  enabled: z.boolean(),
  checked: z.optional(z.boolean()),
  role: z.optional(z.enum(TEXT_ROLES)),
})
const submenu = z.object({ label: text, groups: shortList(shortList(item)) })
const menus = shortList(z.object({ label: text, groups: shortList(shortList(z.union([item, submenu]))) }))

/** The menus come from a web page, so their size, depth, keys and roles are all checked. */
export const parseMenus = (value: unknown): MenuModel[] => menus.parse(value)
