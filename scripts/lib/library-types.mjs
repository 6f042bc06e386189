import { format, resolveConfig } from 'prettier'
import ts from 'typescript'

const ENTRY = 'src-main/library/index.ts'

const INPUT_ERROR = `export declare class InputError extends Error {
  constructor(issues: Issue[])
  readonly issues: Issue[]
}`

/**
 * Declares what the library exports, in one file that imports nothing. The compiler's own declarations would need zod,
 * from which the scene's types are inferred, and the package has no dependencies. So each type is written out in full.
 */
export async function libraryTypes() {
  const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.main.json', {}, ts.sys)
  const program = ts.createProgram([ENTRY], { ...options, lib: ['lib.es2023.d.ts'], types: [] })
  const checker = program.getTypeChecker()
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)))
    .map((alias) => ({ name: alias.name, symbol: checker.getAliasedSymbol(alias) }))
  const types = exported.filter(({ symbol }) => symbol.flags & (ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Interface))
  const names = new Map(types.map(({ name, symbol }) => [checker.getDeclaredTypeOfSymbol(symbol), name]))

  function commentOn(symbol) {
    const text = ts.displayPartsToString(symbol.getDocumentationComment(checker))
    return text && `/** ${text.replaceAll('\n', ' ')} */\n`
  }

  const written = (type) => names.get(type) ?? inFull(type)

  function inFull(type) {
    if (type.flags & ts.TypeFlags.Any) throw new Error(`A type that ${ENTRY} exports could not be worked out.`)
    if (type.isUnion()) return `(${unionOf(type.types)})`
    if (checker.isTupleType(type)) return `[${checker.getTypeArguments(type).map(written).join(', ')}]`
    if (checker.isArrayType(type)) return `${written(checker.getTypeArguments(type)[0])}[]`
    if (type.symbol?.name === 'Promise') return `Promise<${written(checker.getTypeArguments(type)[0])}>`
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return checker.typeToString(type)
    const values = type.getStringIndexType()
    return values ? `Record<string, ${written(values)}>` : `{\n${type.getProperties().map(field).join('\n')}\n}`
  }

  /** The compiler flattens unions, so one that is exported, such as Shape, is looked for among the members. */
  function unionOf(members) {
    const named = [...names].find(
      ([type]) => type.isUnion() && type.types !== members && type.types.every((member) => members.includes(member)),
    )
    const rest = members.filter((member) => !named?.[0].types.includes(member))
    return [...(named ? [named[1]] : []), ...rest.map(written)].join(' | ').replace('false | true', 'boolean')
  }

  function field(symbol, isOptional) {
    const type = checker.getTypeOfSymbol(symbol)
    const mayBeLeftOut = isOptional === true || symbol.flags & ts.SymbolFlags.Optional
    const given =
      mayBeLeftOut && type.isUnion()
        ? unionOf(type.types.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined)))
        : written(type)
    return `${commentOn(symbol)}${symbol.name}${mayBeLeftOut ? '?' : ''}: ${given}`
  }

  function declaration({ name, symbol }) {
    if (name === 'InputError') return INPUT_ERROR
    if (!(symbol.flags & ts.SymbolFlags.Function))
      return `export type ${name} = ${inFull(checker.getDeclaredTypeOfSymbol(symbol))}`
    const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures()
    const parameters = signature.parameters.map((parameter) =>
      field(parameter, checker.isOptionalParameter(parameter.valueDeclaration)),
    )
    return `export declare function ${name}(${parameters.join(', ')}): ${written(signature.getReturnType())}`
  }

  const text = exported.map((entry) => commentOn(entry.symbol) + declaration(entry)).join('\n\n')
  return format(text, { ...(await resolveConfig(ENTRY)), parser: 'typescript' })
}
