import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { excerpt, someOf } from '@shared/io/import/phrases'
import { blocksIn, declarationsIn, INHERITED, PROPERTIES, stepsOf, type Declaration, type Step } from './css'
import type { SvgElement } from './document'

/** An element's values by property. */
export type Style = Map<string, string>

interface Rule {
  steps: Step[]
  declarations: Declaration[]
}

/** The rules of a file's style elements: selectors by tag, class and id, with descendant and child combinators. */
export class StyleSheet {
  private readonly rules: Rule[] = []
  private readonly skipped: string[] = []
  private readonly tokens = new Map<SvgElement, Set<string>>()
  private readonly own = new Map<SvgElement, Style>()
  private matchesTried = 0

  constructor(elements: SvgElement[]) {
    for (const [selectors, body] of elements.flatMap(({ text }) => blocksIn(text))) {
      const declarations = declarationsIn(body)
      if (selectors.startsWith('@media')) this.skipped.push(excerpt(selectors))
      if (selectors.startsWith('@') || declarations.length === 0) continue
      for (const selector of selectors.split(',')) {
        const steps = stepsOf(selector)
        if (steps) this.rules.push({ steps, declarations })
        else this.skipped.push(excerpt(selector.trim()))
      }
    }
    this.rules.sort((a, b) => specificity(a) - specificity(b))
  }

  warnings(): string[] {
    return this.skipped.length > 0 ? [`These style rules were not applied: ${someOf(this.skipped)}.`] : []
  }

  styleOf(element: SvgElement, parent: Style): Style {
    const own = this.own.get(element) ?? this.cascade(element)
    this.own.set(element, own)
    return new Map([...[...parent].filter(([property]) => INHERITED.includes(property)), ...own])
  }

  /** Attributes give way to rules, rules to the style attribute, and all to what is marked important. */
  private cascade(element: SvgElement): Style {
    const attributes = PROPERTIES.map((property) => ({
      property,
      value: element.attributes.get(property) ?? '',
      important: false,
    }))
    const ruled = this.rules
      .filter(({ steps }) => this.matches(element, steps, steps.length - 1))
      .flatMap((rule) => rule.declarations)
    const declarations = [...attributes, ...ruled, ...declarationsIn(element.attributes.get('style') ?? '')]
      .filter(({ value }) => value !== '')
      .sort((a, b) => Number(a.important) - Number(b.important))
    const winners = new Map(declarations.map(({ property, value }) => [property, value.toLowerCase()]))
    return new Map([...winners].filter(([, value]) => value !== 'inherit'))
  }

  private matches(element: SvgElement, steps: Step[], index: number): boolean {
    if (++this.matchesTried > LIMITS.styleComparisons)
      throw inputError(
        `the style sheet takes more comparisons than the limit of ${LIMITS.styleComparisons}; save the file with inline styles`,
      )
    const tokens = this.tokens.get(element) ?? tokensOf(element)
    this.tokens.set(element, tokens)
    if (!steps[index].tokens.every((token) => tokens.has(token))) return false
    for (let above = element.parent; index > 0 && above; above = steps[index].isChild ? undefined : above.parent) {
      if (this.matches(above, steps, index - 1)) return true
    }
    return index === 0
  }
}

function tokensOf({ tag, attributes }: SvgElement): Set<string> {
  const classes = (attributes.get('class') ?? '').split(/\s+/).map((name) => `.${name}`)
  return new Set([tag, `#${attributes.get('id') ?? ''}`, ...classes])
}

function specificity({ steps }: Rule): number {
  return steps
    .flatMap(({ tokens }) => tokens)
    .reduce((sum, [mark]) => sum + (mark === '#' ? 1e6 : mark === '.' ? 1e3 : 1), 0)
}
