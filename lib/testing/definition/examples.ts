// The examples in help that do not parse.
import { isLeft } from 'fp-ts/lib/Either.js'
import { shown } from '../../base/display'
import type { Problem } from '../../base/result'
import { guesses } from '../../engine/diagnose/guesses'
import { nameOf } from '../../engine/diagnose/wording'
import { readRecords } from '../../engine/parse'
import { scan } from '../../engine/scan/scan'
import { allSlots, asksForCompletion, rootOf } from '../../engine/scope/navigate'
import type { Scope, Slot } from '../../engine/scope/scope'
import { isConfigFlag, isSettable } from '../../engine/sources/keys'
import { layer } from '../../engine/sources/layer'
import { metavarOf } from '../../help/usage'
import { usualFiles } from '../../schema/config'
import { commandsOf, type ShellCommand, type ShellWord } from './shell'

/** One run of the program in an example. */
interface Call extends ShellCommand {
  /** `xargs` adds words to it. */
  readonly isOpen: boolean
}

/** Commands that run the one that follows them. */
const LAUNCHERS = ['sudo', 'time', 'nohup', 'nice', 'exec', 'command', 'watch', 'timeout', 'xargs', 'npx', 'bunx']

/** `app`, `./app` and `bin/app.js` are all `app`. */
const isName = ({ text }: ShellWord, name: string): boolean =>
  text === name || text.replace(/^.*\//, '').replace(/\.(?:[cm]?[jt]s|exe)$/, '') === name

/** With `anywhere`, the name may follow any words, as in `docker run image app`. */
function callIn({ env, words }: ShellCommand, name: string, anywhere: boolean): Array<Call> {
  const parts = name.split(' ')
  const at = words.findIndex((_, start) => parts.every((part, place) => isName(words[start + place] ?? NO_WORD, part)))
  const launcher = words[0]?.text ?? ''
  if (at < 0 || (at > 0 && !anywhere && !LAUNCHERS.includes(launcher))) return []
  const own = words.slice(at + parts.length)
  const end = launcher === 'find' ? own.findIndex(({ text }) => text === ';' || text === '+') : -1
  return [{ env, words: end < 0 ? own : own.slice(0, end), isOpen: launcher === 'xargs' }]
}

const NO_WORD: ShellWord = { text: '', isExpanded: false }

function callsIn(commands: ReadonlyArray<ShellCommand>, scope: Scope, isNamed: boolean): Array<Call> {
  const calls = (name: string, anywhere: boolean): Array<Call> => commands.flatMap((one) => callIn(one, name, anywhere))
  // With no `program` there is no name, so the word before the command's own is taken for it.
  const holdsCommand = ({ words }: ShellCommand): boolean =>
    words.slice(1).some(({ text }) => rootOf(scope).commands.has(text))
  const name = isNamed ? scope.program.name : ((commands.find(holdsCommand) ?? commands[0])?.words[0]?.text ?? '')
  const path = scope.path.map((text) => ({ text, isExpanded: false }))
  const ownName = scope.command?.program?.name
  const asProgram = ownName ? calls(ownName, false).map((call) => ({ ...call, words: [...path, ...call.words] })) : []
  return [calls(name, false), asProgram, calls(name, true)].find((found) => found.length > 0) ?? []
}

/** Whether it may be set though the example does not show it. */
function isSetElsewhere(slot: Slot): boolean {
  const { variables, scope, leaf } = slot
  const isInFiles = usualFiles(scope.program).length > 0 && isSettable(slot)
  return variables.length > 0 || isInFiles || leaf.argv === false
}

/** Whether a word is the name that help shows for a value, as in `--jobs N`. */
function isMetavar({ leaf }: Slot, word: string): boolean {
  const names = leaf.kind === 'argument' ? [leaf.name] : metavarOf(leaf).split(' ')
  return names.includes(word.replace(/^-[^=]*=|\.\.\.$/g, ''))
}

function problemsOf(root: Scope, { words, env, isOpen }: Call): ReadonlyArray<Problem> {
  const argv = words.map(({ text }) => text)
  if (asksForCompletion(root, argv)) return []
  const variables = Object.fromEntries(Array.from(env, ([name, { text }]) => [name, text]))
  const records = scan(root, argv, guesses)
  const result = readRecords(records, variables, undefined)
  if (!isLeft(result) || result.left._tag !== 'Invalid') return []
  const { given } = layer(records, variables)
  const slots = allSlots(records.scope.chain)
  const named = (...names: ReadonlyArray<string>): Array<Slot> =>
    slots.filter(({ member }) => names.includes(nameOf(member)))
  const namesFile = root.flags.some((slot) => isConfigFlag(slot) && given[slot.id] !== undefined)
  const isUnknown = ({ text, isExpanded }: ShellWord, some: ReadonlyArray<Slot>): boolean =>
    isExpanded || some.some((slot) => isMetavar(slot, text))
  const isUnknowable = (problem: Problem): boolean => {
    const { source } = problem
    const word =
      (source?._tag === 'Argv' ? words[source.index] : source?._tag === 'Env' && env.get(source.name)) || NO_WORD
    switch (problem._tag) {
      case 'Missing':
        return (
          isOpen ||
          namesFile ||
          argv.some((text) => /^\$[@*]$/.test(text)) ||
          named(...problem.names).some(isSetElsewhere)
        )
      case 'Refinement':
        return namesFile || [...words, ...env.values()].some((one) => isUnknown(one, slots))
      case 'InvalidValue':
        return isUnknown({ ...word, text: problem.value ?? word.text }, named(problem.name))
      default:
        return problem._tag === 'UnknownCommand' && word.isExpanded
    }
  }
  return result.left.problems.filter((problem) => !isUnknowable(problem))
}

/** `isNamed` says that the root is a `program`. */
export function exampleFaults(scope: Scope, isNamed: boolean): Array<string> {
  const { examples = [] } = scope.command ?? scope.program
  return examples.flatMap((example) => {
    const line = typeof example === 'string' ? example : example.command
    const subject = `the example \`${shown(line, 200)}\``
    const commands = commandsOf(line)
    if (commands === undefined) return [`${subject} has a quote that is not closed`]
    const calls = callsIn(commands, scope, isNamed)
    if (calls.length === 0) return [`${subject} does not run ${scope.program.name}`]
    const problems = calls.flatMap((call) => problemsOf(rootOf(scope), call)).map(({ message }) => message)
    return problems.length === 0 ? [] : [`${subject} does not parse: ${problems.join('; ')}`]
  })
}
