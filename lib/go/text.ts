// Go's usage and error text.
import { clip, escape, escapeLines } from '../base/display'
import { maskPasswords } from '../base/passwords'
import type { ParseError, Problem } from '../base/result'
import { baseOf } from '../codec/codec'
import { MASK, unlessSecret } from '../engine/diagnose/redact'
import { rootScope } from '../engine/scope/build'
import { childScopes, defaultChain, isForArgv, scopeAt, titleOf, visible } from '../engine/scope/navigate'
import type { Scope, Slot } from '../engine/scope/scope'
import { rowText, slotRow } from '../help/rows'
import { defaultTexts } from '../schema/defaults'
import { factsOf } from '../schema/forms'
import { allNames, negations, variablesShown } from '../schema/names'
import type { Leaf, Root } from '../schema/tree'

const NAMED: Readonly<Record<string, string>> = {
  '\x07': 'a',
  '\b': 'b',
  '\f': 'f',
  '\n': 'n',
  '\r': 'r',
  '\t': 't',
  '\v': 'v',
  '"': '"',
  '\\': '\\',
}

function escapeRune(char: string): string {
  const code = char.codePointAt(0) ?? 0
  const hex = (digits: number): string => code.toString(16).padStart(digits, '0')
  if (char in NAMED) return `\\${NAMED[char]}`
  if (code < 0x80) return `\\x${hex(2)}`
  return code <= 0xffff ? `\\u${hex(4)}` : `\\U${hex(8)}`
}

/** Go's `%q`. */
const quote = (text: string): string =>
  `"${text.replace(new RegExp('["\\\\]|[^\\p{L}\\p{M}\\p{N}\\p{P}\\p{S} ]', 'gu'), escapeRune)}"`

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text)

/** Go sorts names by their bytes, which differs from JavaScript's order above U+FFFF. */
const sortKey = (name: string): string => String.fromCharCode(...utf8(name))

const TYPES: Readonly<Record<string, string>> = {
  int: 'int',
  bigint: 'int',
  number: 'float',
  duration: 'duration',
  string: 'string',
  path: 'string',
  pattern: 'string',
}

const typeOf = ({ codec }: Leaf): string => TYPES[baseOf(codec).shape?.kind ?? ''] ?? 'value'

const isText = (leaf: Leaf): boolean => typeOf(leaf) === 'string'

/** `flag.UnquoteUsage`: the first back-quoted word names the value. */
function unquoteUsage(leaf: Leaf): readonly [name: string, usage: string] {
  const usage = leaf.description ?? ''
  const match = /`([^`]*)`/.exec(usage)
  if (match !== null) return [match[1] ?? '', usage.replace(/`([^`]*)`/, '$1')]
  if (leaf.kind !== 'flag' || factsOf(leaf).implicit !== undefined) return ['', usage]
  const { metavar, shape } = leaf.codec
  const own = shape?.kind === 'tuple' || metavar === metavar?.toLowerCase() ? metavar : undefined
  return [leaf.metavar ?? own ?? typeOf(leaf), usage]
}

function defaultNote({ leaf, member, repeated }: Slot): string {
  if (leaf.defaultText !== undefined) return ` (default ${escape(leaf.defaultText)})`
  const texts = unlessSecret(leaf, defaultTexts(member)?.map(maskPasswords)) ?? []
  const [text = ''] = texts
  if (repeated) return texts.length === 0 ? '' : ` (default [${texts.map(escape).join(' ')}])`
  if (isText(leaf)) return text === '' ? '' : ` (default ${quote(text)})`
  return ['', '0', '0s', 'false'].includes(text) ? '' : ` (default ${escape(text)})`
}

function entry(name: string, slot: Slot): string {
  const negation = negations(slot.leaf).includes(name)
  const [valueName, usage] = negation ? ['', `same as ${slot.label}=false`] : unquoteUsage(slot.leaf)
  const head = `  -${name}${valueName === '' ? '' : ` ${valueName}`}`
  const tail = negation
    ? ''
    : defaultNote(slot) +
      (slot.variables.length === 0
        ? ''
        : ` (env ${variablesShown(slot.leaf, slot.scope.program, slot.variables).join(', ')})`)
  return `${head}${utf8(head).length <= 4 ? '\t' : '\n    \t'}${usage.replaceAll('\n', '\n    \t')}${tail}\n`
}

function defaultsOf(scope: Scope): string {
  return scope.flags
    .filter(isForArgv)
    .flatMap((slot) =>
      slot.leaf.hidden ? [] : allNames(slot.leaf).map((name) => [sortKey(name), entry(name, slot)] as const),
    )
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, text]) => text)
    .join('')
}

/** `flag.PrintDefaults`, for the root or for the command at `path`. */
export const printDefaults = (schema: Root<unknown>, options: { readonly path?: ReadonlyArray<string> } = {}): string =>
  defaultsOf(scopeAt(rootScope(schema), options.path ?? []))

function usageOf(scope: Scope): string {
  const name = scope.command?.program?.name ?? titleOf(scope)
  const usual = scope.defaultCommand?.()
  const { footer } = scope.command ?? scope.program
  const settings = visible([scope, ...defaultChain(scope)].flatMap(({ flags }) => flags))
    .filter((slot) => !isForArgv(slot))
    .map((slot) => `  ${slot.label}\n    \t${escape(rowText(slotRow(slot)))}\n`)
  const commands = childScopes(scope)
    .filter(({ command }) => !command?.hidden)
    .map(
      ({ path, command }) =>
        `  ${path.at(-1)}${command === usual?.command ? ' (default)' : ''}\n${command?.description ? `    \t${command.description.split('\n')[0]}\n` : ''}`,
    )
  return [
    name === '' ? 'Usage:\n' : `Usage of ${name}:\n`,
    ...[scope, ...defaultChain(scope)].map(defaultsOf),
    settings.length > 0 ? `Settings with no flag:\n${settings.join('')}` : '',
    commands.length > 0 ? `Commands:\n${commands.join('')}` : '',
    footer ? `${escapeLines(footer)}\n` : '',
  ].join('')
}

function problemText(problem: Problem): string {
  if (problem.source?._tag !== 'Argv') return problem.message
  switch (problem._tag) {
    case 'BadSyntax':
      return `bad flag syntax: ${escape(clip(problem.word, 4096))}`
    case 'UnknownFlag':
      return `flag provided but not defined: ${escape(clip(problem.flag, 4096))}`
    case 'MissingValue':
      return `flag needs an argument: ${problem.flag}`
    case 'InvalidValue': {
      if (problem.kind === 'argument') return problem.message
      const isBare = problem.kind === 'toggle' && problem.value === undefined
      if (isBare) return `invalid boolean flag ${problem.flag.slice(1)}: ${problem.reason}`
      const value = quote(clip(problem.value ?? MASK, 4096))
      const what = problem.kind === 'flag' ? `value ${value} for flag` : `boolean value ${value} for`
      return `invalid ${what} ${problem.flag}: ${problem.reason}`
    }
    default:
      return problem.message
  }
}

/** The text of the error that Go's `Parse` would return: its first problem, or that of `flag.ErrHelp`. */
export const errorText = (error: ParseError): string =>
  error._tag === 'Invalid' ? problemText(error.problems[0]) : `flag: ${error._tag.toLowerCase()} requested`

export function goReport(root: Root<unknown>, error: Exclude<ParseError, { readonly _tag: 'Version' }>): string {
  const usage = usageOf(scopeAt(rootScope(root), error.path))
  return error._tag === 'Invalid' ? `${errorText(error)}\n${usage}` : usage
}
