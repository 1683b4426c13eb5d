// Plain JavaScript has no compiler to catch a misspelt option, and one that is ignored can cost money: no cliff.
import { InvalidInputError } from '../errors/base.js'
import { meantBy } from './nearMiss.js'

/**
 * Throws if `given` lacks an option, and has a key that looks like it. Any other key passes, so that a record or a
 * result can be spread in.
 *
 * @param lists Every option's name, with spaces between. `a.b` is one within another, and `*` any index. The compiler
 * names each that is missing from them, or is not in the type.
 * @example
 * checkOptions(parameters, 'owner dollars.feed dollars.maxAge', 'assets.*.token')
 */
export function checkOptions<options, const lists extends string[]>(
  given: options & NoInfer<Agreement<Paths<options, Words<lists[number]>>, Words<lists[number]>>>,
  ...lists: lists
): void {
  if (given === undefined || given === null || typeof given === 'string') {
    // Only its type is shown, since it may be a secret in the wrong place.
    throw new InvalidInputError('options', given === null ? given : typeof given, 'an object')
  }
  const all = lists.join(' ')
  const paths = splitLists.get(all) ?? all.split(' ').map((path) => path.split('.'))
  splitLists.set(all, paths)
  check(given, paths, '')
}

/** The lists are constants, and every read checks one. */
const splitLists = new Map<string, string[][]>()

/** A list of options, as they are named inside the option `outer`. */
export function within<const outer extends string, const list extends string>(
  outer: outer,
  list: list,
): Within<outer, list> {
  return list.replace(/\S+/g, (name) => `${outer}.${name}`) as Within<outer, list>
}

function check(given: unknown, paths: string[][], prefix: string): void {
  if (typeof given !== 'object' || given === null || paths.length === 0) return
  const fields = given as Record<string, unknown>
  const names = [...new Set(paths.flatMap(([name]) => name ?? []))]
  const missing = names.filter((name) => fields[name] === undefined)

  for (const [key, value] of Object.entries(fields)) {
    const known = names.find((name) => name === key || name === '*')
    const inner = paths.flatMap(([name, ...rest]) => (name === known && rest.length > 0 ? [rest] : []))
    if (known) check(value, inner, `${prefix}${key}.`)
    const meant = !known && value !== undefined && meantBy(key, value, missing)
    if (meant) throw new MisspeltOptionError(prefix + key, prefix + meant)
  }
}

/** Its `value` is the key, and not what was given under it, which may be a secret. */
class MisspeltOptionError extends InvalidInputError {
  constructor(key: string, meant: string) {
    super(meant, key, 'spelt so')
    this.message = `There is no option ${JSON.stringify(key)}. Did you mean ${meant}?`
  }
}

type Words<list extends string> = list extends `${infer word} ${infer rest}` ? word | Words<rest> : list

type Within<outer extends string, list extends string> = `${outer}.${Words<list>}`

/** The options of a type, and of those within it that `listed` goes into. */
type Paths<options, listed extends string> = options extends readonly (infer item)[]
  ? Path<'*', item, listed>
  : options extends object
    ? string extends keyof options
      ? Path<'*', options[keyof options], listed>
      : number extends keyof options
        ? Path<'*', options[keyof options], listed>
        : { [name in keyof options & string]: Path<name, options[name], listed> }[keyof options & string]
    : never

type Path<name extends string, value, listed extends string> = [Inside<name, listed>] extends [never]
  ? name
  : `${name}.${Paths<value, Inside<name, listed>>}`

type Inside<name extends string, listed extends string> = listed extends `${name}.${infer rest}` ? rest : never

type Agreement<real, listed> = [Exclude<real, listed> | Exclude<listed, real>] extends [never]
  ? unknown
  : { 'not listed': Exclude<real, listed>; 'not an option': Exclude<listed, real> }
