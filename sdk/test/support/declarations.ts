// The built package's functions as its types declare them, so that a test can reach each without a list.
import ts from 'typescript'
import manifest from '../../../package.json'

/** For each function of these entries, and of their twins: its name, its parameters' types and its result's. */
export function declaredFunctions(...entries) {
  const files = entries.map((entry) => manifest.exports[entry].import.types)
  const settings = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [], strict: true }
  const program = ts.createProgram(files, settings)
  const checker = program.getTypeChecker()

  /** `[name, type, isOptional]` for each field of any member of a union. An array's or a record's is named 0. */
  function fieldsOf(given) {
    const type = checker.getNonNullableType(given)
    if (type.isUnion()) return type.types.flatMap(fieldsOf)
    const isObject = type.flags & ts.TypeFlags.Object || (type.isIntersection() && type.types.every(isObjectType))
    if (!isObject || type.getCallSignatures().length > 0) return []
    const item = type.getNumberIndexType() ?? type.getStringIndexType()
    if (item) return [['0', item, true]]
    return type
      .getProperties()
      .filter(({ declarations }) => !declarations?.[0]?.getSourceFile().fileName.includes('/node_modules/'))
      .map((field) => [field.name, checker.getTypeOfSymbol(field), Boolean(field.flags & ts.SymbolFlags.Optional)])
  }

  function functionsIn(name, type) {
    const [signature] = type.getCallSignatures()
    if (!signature) {
      return /^[A-Z]\w+$/.test(name) ? fieldsOf(type).flatMap(([key, own]) => functionsIn(`${name}.${key}`, own)) : []
    }
    const parameters = signature.parameters.map((symbol) => [symbol.name, checker.getTypeOfSymbol(symbol)])
    return { name, parameters, result: checker.getAwaitedType(signature.getReturnType()) }
  }

  const functions = files.flatMap((file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .filter(({ name }) => !/(Abi|Bytecode|Error)$/.test(name))
      .flatMap((symbol) => functionsIn(symbol.name, checker.getTypeOfSymbol(symbol))),
  )
  return { functions, fieldsOf }
}

const isObjectType = (type) => type.flags & ts.TypeFlags.Object
