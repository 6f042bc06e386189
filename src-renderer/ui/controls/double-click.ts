/** The longest time between the two presses, as Windows and macOS have it by default. */
export const DOUBLE_CLICK_MS = 500

/** Whether a click or a press is the second of a double click, or a later one. */
export const isRepeatedClick = ({ detail }: MouseEvent): boolean => detail > 1
