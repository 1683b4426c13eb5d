// Prints what the entries' built declarations promise, as TypeScript that stands alone. An exported type goes by its
// name and any other is spelt out where it is used, so neither a file's place nor a private name shows.
import ts from 'typescript'

const { SyntaxKind, SymbolFlags } = ts

/** Generated, and long. `abis.txt` has what matters of them. */
const GENERATED = [
  [/Abi$/, 'Abi'],
  [/Bytecode$/, 'Bytecode'],
  [/^use(Read|Simulate|Watch|Write)[A-Z]/, 'GeneratedHook'],
]
const PREAMBLE = `type Abi = import('abitype').Abi\ntype Bytecode = \`0x\${string}\`\ntype GeneratedHook = unknown`

const LOOSE = [SyntaxKind.FunctionType, SyntaxKind.ConstructorType, SyntaxKind.ConditionalType, SyntaxKind.UnionType]
const COMPOUND = [...LOOSE, SyntaxKind.IntersectionType, SyntaxKind.TypeOperator]

const block = (lines) => (lines.length > 0 ? `{\n${lines.join('\n').replace(/^/gm, '  ')}\n}` : '{}')
const byKey = (key) => (a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b))
const generatedType = (name) => GENERATED.find(([pattern]) => pattern.test(name))?.[1]
/** The bundler numbers the names that clash. */
const plainName = (symbol) => symbol.name.replace(/\$\d+$/, '')

/** @param entries The declaration file of each entry, by the name of the namespace that is to hold it. */
export function printSignatures(entries) {
  const program = programOf(Object.values(entries))
  const checker = program.getTypeChecker()
  const target = (symbol) => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
  const sections = Object.entries(entries).map(([section, file]) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    return [section, symbols.map((symbol) => [symbol.name, target(symbol)]).sort(byKey(([name]) => name))]
  })
  const homes = new Map()
  for (const [section, exported] of sections) {
    for (const [name, symbol] of exported) if (!homes.has(symbol)) homes.set(symbol, { section, name })
  }
  const ownNames = new Set([...homes.values()].map(({ name }) => name))
  /** What is not exported and cannot be spelt out in place: a class, an interface, or a type that holds itself. */
  const hidden = []
  const imports = new Map()
  let current = ''

  /** A name from another package stays a name. */
  function foreignName(name) {
    const [declaration] = checker.getSymbolAtLocation(ts.isQualifiedName(name) ? name.left : name)?.declarations ?? []
    const from = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier.text
    if (!from || from.startsWith('.')) return undefined
    const { text } = name.right ?? declaration.propertyName ?? declaration.name
    if (text === 'Abi') return text
    if (ownNames.has(text) || (imports.get(text) ?? from) !== from) return `import('${from}').${text}`
    imports.set(text, from)
    return text
  }

  function symbolOf(name) {
    const symbol = checker.getSymbolAtLocation(name)
    return symbol && target(symbol).declarations ? target(symbol) : undefined
  }

  function nameOf(name) {
    const symbol = symbolOf(name)
    const [declaration] = symbol?.declarations ?? []
    if (!declaration || ts.isTypeParameterDeclaration(declaration) || ts.isParameter(declaration)) {
      return foreignName(name) ?? name.getText()
    }
    if (!homes.has(symbol)) {
      homes.set(symbol, { section: 'hidden', name: plainName(symbol) })
      hidden.push([plainName(symbol), symbol])
    }
    const home = homes.get(symbol)
    return home.section === current ? home.name : `${home.section}.${home.name}`
  }

  function holdsItself(symbol, node = symbol.declarations[0].type, seen = new Set()) {
    const inner = ts.isTypeReferenceNode(node) && symbolOf(node.typeName)
    if (inner === symbol) return true
    if (inner?.flags & SymbolFlags.TypeAlias && !homes.has(inner) && !seen.has(inner)) {
      if (holdsItself(symbol, inner.declarations[0].type, seen.add(inner))) return true
    }
    return ts.forEachChild(node, (child) => holdsItself(symbol, child, seen))
  }

  /** Follows private names to what they stand for. `scope` has the arguments of the generic ones on the way. */
  function resolve(node, scope) {
    if (ts.isParenthesizedTypeNode(node)) return resolve(node.type, scope)
    const name = node.typeName ?? node.exprName
    const symbol = name && symbolOf(name)
    if (!symbol || homes.has(symbol)) return [node, scope]
    const [declaration] = symbol.declarations
    if (scope.has(declaration)) return resolve(...scope.get(declaration))
    if (ts.isVariableDeclaration(declaration) && declaration.type && !generatedType(plainName(symbol))) {
      return resolve(declaration.type, new Map())
    }
    if (!ts.isTypeAliasDeclaration(declaration) || holdsItself(symbol)) return [node, scope]
    const inner = new Map()
    for (const [i, parameter] of (declaration.typeParameters ?? []).entries()) {
      inner.set(parameter, node.typeArguments?.[i] ? [node.typeArguments[i], scope] : [parameter.default, inner])
    }
    return resolve(declaration.type, inner)
  }

  /** The overloads that `typeof f` stands for, as in a twin's members. */
  function overloadsOf(node) {
    const symbol = node && ts.isTypeQueryNode(node) && symbolOf(node.exprName)
    return symbol?.flags & SymbolFlags.Function ? symbol.declarations : undefined
  }

  function operand(node, scope, bracketed) {
    const text = print(node, scope)
    return bracketed.includes(resolve(node, scope)[0].kind) ? `(${text})` : text
  }

  function operands(kind, given, outer) {
    const [node, scope] = resolve(given, outer)
    return node.kind === kind
      ? node.types.flatMap((type) => operands(kind, type, scope))
      : [operand(node, scope, LOOSE)]
  }

  function list(nodes, scope) {
    return nodes ? `<${nodes.map((node) => print(node, scope)).join(', ')}>` : ''
  }

  function signature({ typeParameters, parameters, type }, scope, arrow = ': ') {
    const printed = parameters.map(({ dotDotDotToken, name, questionToken, type }, i) => {
      // How a function takes its argument apart is no concern of the caller.
      const label = ts.isIdentifier(name) ? name.text : `_${i}`
      return `${dotDotDotToken ? '...' : ''}${label}${questionToken ? '?' : ''}: ${print(type, scope)}`
    })
    return `${list(typeParameters, scope)}(${printed.join(', ')})${type ? arrow + print(type, scope) : ''}`
  }

  function members(nodes, scope) {
    const isPrivate = (node) =>
      ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private || (node.name && ts.isPrivateIdentifier(node.name))
    const shown = nodes.filter((node) => !isPrivate(node)).sort(byKey((node) => node.name?.text ?? ''))
    return block(
      shown.flatMap((node) => {
        if (!ts.isPropertySignature(node) && !ts.isMethodSignature(node)) return print(node, scope).replace(/;$/, '')
        const name = print(node.name, scope) + (node.questionToken ? '?' : '')
        const overloads = ts.isMethodSignature(node) ? [node] : overloadsOf(node.type)
        if (overloads) return overloads.map((overload) => name + signature(overload, scope))
        return `${node.modifiers ? 'readonly ' : ''}${name}: ${print(node.type, scope)}`
      }),
    )
  }

  function print(given, outer) {
    const [node, scope] = resolve(given, outer)
    switch (node.kind) {
      case SyntaxKind.TypeLiteral:
        return members(node.members, scope)
      case SyntaxKind.UnionType: {
        // The compiler orders an inferred union by where it first met each member.
        const types = [...new Set(operands(node.kind, node, scope))]
        return types.sort(byKey((text) => (text === 'undefined' ? '~' : text))).join(' | ')
      }
      case SyntaxKind.IntersectionType:
        return operands(node.kind, node, scope).join(' & ')
      case SyntaxKind.ArrayType:
        return `${operand(node.elementType, scope, COMPOUND)}[]`
      case SyntaxKind.IndexedAccessType:
        return `${operand(node.objectType, scope, COMPOUND)}[${print(node.indexType, scope)}]`
      case SyntaxKind.TypeOperator:
        return `${ts.tokenToString(node.operator)} ${operand(node.type, scope, COMPOUND)}`
      case SyntaxKind.FunctionType:
        return signature(node, scope, ' => ')
      case SyntaxKind.TypeReference:
      case SyntaxKind.ExpressionWithTypeArguments:
        return nameOf(node.typeName ?? node.expression) + list(node.typeArguments, scope)
      case SyntaxKind.TypeQuery: {
        const overloads = overloadsOf(node)
        if (overloads) return block(overloads.map((one) => signature(one, scope)))
        const symbol = symbolOf(node.exprName)
        return (symbol && !homes.has(symbol) && generatedType(plainName(symbol))) || `typeof ${nameOf(node.exprName)}`
      }
      case SyntaxKind.StringLiteral:
        return `'${JSON.stringify(node.text).slice(1, -1).replaceAll("'", "\\'")}'`
      default:
        return spliced(node, scope)
    }
  }

  /** The node's own text on one line, around its printed children. */
  function spliced(node, scope) {
    const between = (from, to) => node.getSourceFile().text.slice(from, to).replace(/\s+/g, ' ')
    let [text, at] = ['', node.getStart()]
    ts.forEachChild(node, (child) => {
      const inCondition = child === node.checkType || child === node.extendsType
      text += between(at, child.getStart()) + operand(child, scope, inCondition ? LOOSE : [])
      at = child.end
    })
    return text + between(at, node.end)
  }

  function declare(name, node) {
    const scope = new Map()
    const head = name + list(node.typeParameters, scope)
    if (ts.isFunctionDeclaration(node)) return `function ${name}${signature(node, scope)}`
    if (ts.isTypeAliasDeclaration(node)) return `type ${head} = ${print(node.type, scope)}`
    if (ts.isVariableDeclaration(node)) {
      return `const ${name}: ${generatedType(name) ?? print(node.type ?? node.initializer, scope)}`
    }
    if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) {
      throw new Error(`${name} is a ${SyntaxKind[node.kind]}, which signatures.ts cannot print yet.`)
    }
    const bases = (node.heritageClauses ?? []).map((clause) => `${print(clause, scope)} `).join('')
    const abstract = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract ? 'abstract ' : ''
    return `${abstract}${ts.isClassDeclaration(node) ? 'class' : 'interface'} ${head} ${bases}${members(node.members, scope)}`
  }

  const namespaces = [...sections, ['hidden', hidden]].flatMap(([section, exported]) => {
    current = section
    const lines = []
    // `hidden` may grow while it is printed.
    for (const [name, symbol] of exported) lines.push(...symbol.declarations.map((node) => declare(name, node)))
    return lines.length > 0 ? `export declare namespace ${section} ${block(lines)}` : []
  })
  const header = [...imports].map(([name, from]) => `import type { ${name} } from '${from}'`).sort()
  return `${[[...header, PREAMBLE].join('\n'), ...namespaces].join('\n\n')}\n`
}

/** Reads no other package, which would take seconds. */
function programOf(files) {
  const options = { module: ts.ModuleKind.NodeNext, types: [], noLib: true }
  const host = ts.createCompilerHost(options, true)
  host.resolveModuleNameLiterals = (names, from) =>
    names.map(({ text }) => (text.startsWith('.') ? ts.resolveModuleName(text, from, options, host) : {}))
  return ts.createProgram(files, options, host)
}
