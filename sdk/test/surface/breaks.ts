// Compares two texts from `printSignatures`. The compiler's own assignability is too kind for this: it lets an optional
// field or a last parameter go, and a method's argument narrow.
import { resolve } from 'node:path'
import ts from 'typescript'

const { ObjectFlags, SymbolFlags, TypeFlags, TypeFormatFlags } = ts
const FILES = ['released', 'present'].map((name) => resolve(`sdk/test/surface/${name}.ts`).replaceAll('\\', '/'))
const OPTIONS = { module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: ['node'], strict: true }
/** What only the SDK makes. Users hand these back as they got them, so a new member demands nothing of them. */
const HANDLES = ['Devnet']

/** Each way in which a program written against `released` could fail against `present`. */
export function breaksBetween(released, present) {
  if (released === present) return []
  const program = programOf([released, present])
  const checker = program.getTypeChecker()
  const files = FILES.map((file) => program.getSourceFile(file))
  // A name that does not resolve would be `any`, which fits everything.
  const [error] = files.flatMap((file) => [...file.parseDiagnostics, ...unresolved(checker, file)])
  if (error)
    throw new Error(`The signatures do not compile: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`)

  const [before, after] = files.map((file) => exportsOf(checker, file))
  const { flow, fields } = comparer(program)
  const breaks = [...before].flatMap(([path, was]) => {
    const is = after.get(path)
    const lacks = (kind) => was.flags & kind && !(is?.flags & kind)
    if (lacks(SymbolFlags.Value) || lacks(SymbolFlags.Type)) return `${path} is gone`
    const [old, now] = [was, is].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol))
    const found = typeParameterBreaks(was, is, path)
    if (was.flags & SymbolFlags.Value) {
      found.push(...flow(checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(is), 'out', path))
    }
    if (was.flags & SymbolFlags.Class) {
      const bases = ancestors(checker, now)
      const lost = ancestors(checker, old).filter((base) => !bases.includes(base))
      found.push(...fields(old, now, 'out', path), ...lost.map((base) => `${path} no longer extends ${base}`))
    } else if (was.flags & SymbolFlags.Type) {
      // Whether a type may gain a field or a case depends on which way it travels, so it is judged where it is used.
      const isUsed = present.match(new RegExp(`\\b${was.name}\\b`, 'g')).length > 1
      const either = ['in', 'out'].flatMap((way) => flow(old, now, way, path))
      found.push(...either.filter((text) => !isUsed || /^\w+\.\w+\.\w+ is gone$/.test(text)))
    }
    return found
  })
  return [...new Set(breaks)]
}

/** Each comparison takes the old type, the new one, and whether the user's program hands the value `in` or gets it `out`. */
function comparer(program) {
  const checker = program.getTypeChecker()
  const show = (type) =>
    checker.typeToString(type, undefined, TypeFormatFlags.InTypeAlias | TypeFormatFlags.NoTruncation)
  const fileOf = (symbol) => symbol?.declarations?.[0]?.getSourceFile()
  const isForeign = (symbol) => fileOf(symbol) !== undefined && !FILES.includes(fileOf(symbol).fileName)
  const isOptional = (symbol) => Boolean(symbol.flags & SymbolFlags.Optional)
  const cases = (type) => (type.isUnion() ? type.types : [type])
  const open = new Map()

  /** Whether it has fields of ours to look at. `Pick` and its like come from the standard library, yet do. */
  function isOurs(type) {
    if (type.isIntersection()) return type.types.some(isOurs)
    if (!(type.flags & TypeFlags.Object) || checker.isTupleType(type)) return false
    const isMapped = type.objectFlags & ObjectFlags.Mapped
    return !isForeign(type.symbol) || Boolean(isMapped && program.isSourceFileDefaultLibrary(fileOf(type.symbol)))
  }

  function changed(old, now, way, path) {
    const [from, to] = [old, now].map((type) => checker.typeToString(type))
    return [`${path} ${way === 'in' ? 'takes less' : 'may give more'}: it was ${from}, and is ${to}`]
  }

  function assignable(old, now, way, path) {
    const fits = way === 'in' ? checker.isTypeAssignableTo(old, now) : checker.isTypeAssignableTo(now, old)
    // Each side has type parameters of its own, which only their text can match.
    return fits || show(old) === show(now) ? [] : changed(old, now, way, path)
  }

  function flow(old, now, way, path) {
    const receiver = way === 'in' ? now : old
    if (old === now || receiver.flags & (TypeFlags.Void | TypeFlags.Unknown)) return []
    if (way === 'in' && HANDLES.includes(old.aliasSymbol?.name) && old.aliasSymbol.name === now.aliasSymbol?.name)
      return []
    const key = `${old.id} ${now.id} ${way}`
    // A type that holds itself is sound if the rest of it is.
    if (open.has(key)) return []
    open.set(key, true)
    const breaks = old.isUnion() || now.isUnion() ? unions(old, now, way, path) : single(old, now, way, path)
    if (breaks.length > 0) open.delete(key)
    return breaks
  }

  /** Every case that can be sent needs one that receives it. */
  function unions(old, now, way, path) {
    const [sent, received] = way === 'in' ? [old, now] : [now, old]
    return cases(sent).flatMap((one) => {
      if (cases(received).includes(one)) return []
      const tries = cases(received).map((other) => ({
        isAlike: Boolean(one.flags & TypeFlags.StructuredType && other.flags & TypeFlags.StructuredType),
        breaks: way === 'in' ? flow(one, other, way, path) : flow(other, one, way, path),
      }))
      if (tries.some(({ breaks }) => breaks.length === 0)) return []
      const [nearest] = tries.filter(({ isAlike }) => isAlike).sort((a, b) => a.breaks.length - b.breaks.length)
      return nearest?.breaks ?? changed(old, now, way, path)
    })
  }

  function single(old, now, way, path) {
    const bothLists = checker.isArrayType(old) && checker.isArrayType(now)
    const sameGeneric = old.objectFlags & ObjectFlags.Reference && old.target === now.target
    // A class is compared once, under its own name.
    const sameClass = old.target?.isClass() && old.symbol.name === now.symbol?.name
    if (bothLists || sameGeneric || sameClass) {
      const [sent, received] = way === 'in' ? [old, now] : [now, old]
      if (sent.symbol?.name === 'ReadonlyArray' && received.symbol.name === 'Array') return changed(old, now, way, path)
      const [was, is] = [old, now].map((type) => (type.target ? checker.getTypeArguments(type) : []))
      const inner = bothLists ? `${path}[]` : path
      return was.flatMap((type, i) => (is[i] ? flow(type, is[i], way, inner) : []))
    }
    if (!isOurs(old) || !isOurs(now)) return assignable(old, now, way, path)
    const undecided = (type) => (type.types ?? []).filter(({ flags }) => flags & TypeFlags.Instantiable).map(show)
    if (String(undecided(old)) !== String(undecided(now))) return changed(old, now, way, path)
    return [...fields(old, now, way, path), ...indexes(old, now, way, path), ...calls(old, now, way, path)]
  }

  function fields(old, now, way, path) {
    const [was, is] = [old, now].map((type) => new Map(type.getProperties().map((field) => [field.name, field])))
    const kept = [...was].flatMap(([name, field]) => {
      const [at, next] = [`${path}.${name}`, is.get(name)]
      if (!next) return `${at} is gone`
      if (way === 'in' && isOptional(field) && !isOptional(next)) return `${at} is now required`
      if (way === 'out' && !isOptional(field) && isOptional(next)) return `${at} is now optional`
      const compare = isForeign(field) && isForeign(next) ? assignable : flow
      return compare(checker.getTypeOfSymbol(field), checker.getTypeOfSymbol(next), way, at)
    })
    const demanded = way === 'in' ? [...is.values()].filter((field) => !was.has(field.name) && !isOptional(field)) : []
    return [...kept, ...demanded.map(({ name }) => `${path}.${name} is new, and required`)]
  }

  function indexes(old, now, way, path) {
    return checker.getIndexInfosOfType(old).flatMap(({ keyType, type }) => {
      const next = checker.getIndexInfosOfType(now).find((info) => checker.isTypeAssignableTo(keyType, info.keyType))
      const at = `${path}[${show(keyType)}]`
      return next ? flow(type, next.type, way, at) : `${at} is gone`
    })
  }

  /** Every old overload needs a new one that serves its callers. */
  function calls(old, now, way, path) {
    return [ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) =>
      checker.getSignaturesOfType(old, kind).flatMap((was) => {
        const tries = checker.getSignaturesOfType(now, kind).map((is) => call(was, is, way, path))
        return tries.sort((a, b) => a.length - b.length)[0] ?? `${path} can no longer be called`
      }),
    )
  }

  function call(was, is, way, path) {
    const back = way === 'in' ? 'out' : 'in'
    const mayOmit = ({ valueDeclaration }) => Boolean(valueDeclaration.questionToken ?? valueDeclaration.dotDotDotToken)
    const kept = was.parameters.flatMap((parameter, i) => {
      const [at, next] = [`${path}(${parameter.name})`, is.parameters[i]]
      if (!next) return `${at} is gone`
      // Only their names show that two integers have changed places.
      const isNamed = [parameter, next].every(({ name }) => !/^_\d+$/.test(name))
      if (isNamed && parameter.name !== next.name) return `${at} is now ${next.name}`
      if (back === 'in' && mayOmit(parameter) && !mayOmit(next)) return `${at} is now required`
      return flow(checker.getTypeOfSymbol(parameter), checker.getTypeOfSymbol(next), back, at)
    })
    const demanded = back === 'in' ? is.parameters.slice(was.parameters.length).filter((one) => !mayOmit(one)) : []
    const bounds = (was.typeParameters ?? []).flatMap((parameter, i) => {
      const [old, now] = [parameter, is.typeParameters?.[i]].map(
        (one) => one?.getConstraint() ?? checker.getUnknownType(),
      )
      return flow(old, now, back, `${path}<${parameter.symbol.name}>`)
    })
    const [guarded, guards] = [was, is].map((signature) => checker.getTypePredicateOfSignature(signature)?.type)
    return [
      ...kept,
      ...demanded.map(({ name }) => `${path}(${name}) is new, and required`),
      ...bounds,
      ...(guarded && !guards ? [`${path} is no longer a type guard`] : []),
      ...flow(was.getReturnType(), is.getReturnType(), way, `${path}()`),
      ...(guarded && guards ? flow(guarded, guards, way, `${path}()`) : []),
    ]
  }

  return { flow, fields }
}

function typeParameterBreaks(was, is, path) {
  if (!(was.flags & SymbolFlags.Type)) return []
  const [old, now] = [was, is].map((symbol) => symbol.declarations[0].typeParameters ?? [])
  const required = (parameters) => parameters.filter((parameter) => !parameter.default).length
  return now.length < old.length || required(now) > required(old) ? [`${path} takes other type arguments`] : []
}

function ancestors(checker, type) {
  return (type.getBaseTypes() ?? []).flatMap((base) => [base.symbol.name, ...ancestors(checker, base.target ?? base)])
}

/** By `entry.name`. */
function exportsOf(checker, file) {
  const entries = checker.getExportsOfModule(checker.getSymbolAtLocation(file)).filter(({ name }) => name !== 'hidden')
  return new Map(
    entries.flatMap((entry) => checker.getExportsOfModule(entry).map((one) => [`${entry.name}.${one.name}`, one])),
  )
}

function unresolved(checker, node) {
  const isBroken = ts.isTypeReferenceNode(node) && checker.getTypeFromTypeNode(node).intrinsicName === 'error'
  const errors = isBroken ? [{ messageText: `${node.getText()} is unknown` }] : []
  ts.forEachChild(node, (child) => void errors.push(...unresolved(checker, child)))
  return errors
}

function programOf(texts) {
  const host = ts.createCompilerHost(OPTIONS)
  const { getSourceFile } = host
  host.getSourceFile = (file, settings) =>
    FILES.includes(file)
      ? ts.createSourceFile(file, texts[FILES.indexOf(file)], settings, true)
      : getSourceFile(file, settings)
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone
  return ts.createProgram(FILES, OPTIONS, host)
}
