// Wording for the faults of variables and config files.
import { inWords, quoted, shown, word } from '../../base/display'
import { maskPasswords } from '../../base/passwords'
import type { Problem } from '../../base/result'
import { didYouMean, suggest } from '../../base/suggest'
import { isText } from '../../base/type-checks'
import { formatNames } from '../../schema/file-formats'
import { variablesShown } from '../../schema/names'
import type { Records } from '../scan/records'
import { allSlots, isForArgv, rootOf } from '../scope/navigate'
import { textIn, type InputFault, type InputFaultOf, type Inputs, type InputWarning } from '../sources/inputs'
import { isConfigFlag, isSettable, skipsFiles } from '../sources/keys'
import { FileFault } from '../sources/setting'
import { keyMeant, placeMeant, variableMeant } from './guess-key'
import { MASK, safeFileName, safeKey, WHY_MASKED } from './redact'
import { withoutPasswords } from './secret-values'
import { invalidValue } from './value-problems'
import { located, NO_GUESS, wantsHints, type FailedParse, type Finding, type Guess } from './wording'

/** The name of a file that could not be read. Given to the config flag, it may be a secret and no name at all. */
function nameOfFile(at: FailedParse, { source, inUsualFile }: InputFaultOf<'Unreadable' | 'NoTable'>): string {
  const flag = rootOf(at.records.scope).flags.find(isConfigFlag)
  const isSurelyFile = source.line !== undefined || inUsualFile
  if (flag === undefined || isSurelyFile) return maskPasswords(source.name)
  return withoutPasswords(at, flag, source.name) === undefined ? MASK : safeFileName(at.records, source.name)
}

function badFile(at: FailedParse, fault: InputFaultOf<'Unreadable' | 'NoTable'>, why: string): Problem {
  const source = { ...fault.source, name: nameOfFile(at, fault) }
  const skip = rootOf(at.records.scope).flags.find(skipsFiles)
  const hint = fault.inUsualFile && skip !== undefined ? `; ${skip.label} passes it over` : ''
  const systemMessage = fault._tag === 'Unreadable' ? fault.fault.about.systemMessage : undefined
  const reason = systemMessage !== undefined && source.name === fault.source.name ? `${why}: ${systemMessage}` : why
  return { _tag: 'BadFile', message: located(source, reason + hint), source, file: source.name }
}

/** A reader quotes nothing of a file but a duplicate key. */
const withSafeKey = (records: Records, { message, about: { key } }: FileFault, hints: boolean): string =>
  key === undefined ? message : message.replace(quoted(key), () => quoted(safeKey(records, key, hints)))

/** `token:s3cret` and `APP_TOKENs3cret`, with a space or `=` forgotten, are all key. */
function runTogether(meant: Guess, name: string, isCertain: boolean, separator: string): Guess {
  const hint = isCertain
    ? `; put ${separator} before its value`
    : `; if its value follows ${name}, put ${separator} between`
  return { slots: meant.slots, hint }
}

function unknownKey(records: Records, fault: InputFaultOf<'UnknownKey' | 'UnknownVariable'>, hints: boolean): Finding {
  const { scope } = records
  const { source } = fault
  const misplaced = hints && placeMeant(scope, fault.key, fault._tag === 'UnknownKey' ? fault.place : undefined)
  const key = misplaced ? fault.key : safeKey(records, fault.key, hints)
  const head = key === maskPasswords(fault.key) ? key : key.slice(0, -MASK.length)
  const name = head === key ? key : head.replace(/[:=\s]$/, '')
  const hasSeparator = name !== head
  const flag = (hasSeparator && name) || key
  const guess = (): Guess | undefined =>
    fault._tag === 'UnknownKey' ? keyMeant(scope, name, fault.place) : variableMeant(scope, name)
  const meant = misplaced || (hints && guess()) || NO_GUESS
  const separator = fault._tag === 'UnknownKey' ? 'a colon and a space' : '='
  // In JSON and TOML, a key with no separator after it is a syntax error.
  const mayLackSeparator =
    fault._tag === 'UnknownVariable' || formatNames([], scope.program, { path: source.name }).includes('yaml')
  const { hint, suggestion, slots } =
    meant.suggestion === name && mayLackSeparator ? runTogether(meant, name, hasSeparator, separator) : meant
  const message = located(source, `unknown key ${quoted(flag)}${hint}`)
  return { problem: { _tag: 'UnknownFlag', message, source, flag, ...(suggestion && { suggestion }) }, explains: slots }
}

function setTwice({ source, key, slot, first }: InputFaultOf<'SetTwice'>): Problem {
  const message = located(source, `${quoted(first.key)} and ${quoted(key)} both set ${slot.label}; keep one`)
  return { _tag: 'Conflict', message, source, names: [slot.leaf.name], sources: [first.source, source] }
}

function notInFiles({ source, key, slot }: InputFaultOf<'NotInFiles'>): Problem {
  const variables = variablesShown(slot.leaf, slot.scope.program, slot.variables)
  const ways = [
    isForArgv(slot) && `use ${slot.label}`,
    variables.length > 0 && `set ${inWords(variables, 'or')} in the environment`,
  ]
  const message = located(source, `${quoted(key)} cannot be set in a file; ${ways.filter(isText).join(', or ')}`)
  return { _tag: 'UnknownFlag', message, source, flag: key }
}

function bothSet({ first, second }: InputFaultOf<'BothSet'>): Problem {
  const { source, slot } = second
  const message = located(source, `${first.key} and ${second.key} both set ${slot.label}; keep one`)
  return { _tag: 'Conflict', message, source, names: [slot.leaf.name], sources: [first.source, source] }
}

/** The variable stands for the file, since a user may have put the secret itself in it. */
function secretUnread({ origin: { source, key }, fault }: InputFaultOf<'SecretUnread'>): Problem {
  const { code = '', systemMessage } = fault.about
  const why = fault.message + (systemMessage !== undefined && /^E[A-Z_]+$/.test(code) ? ` (${code})` : '')
  const message = located(source, `cannot use the file that ${key} names: ${why}`)
  return { _tag: 'BadFile', message, source, file: `$${key}` }
}

/** The profile might have given whatever is missing. */
function unknownProfile(at: FailedParse, { slot, entry, known }: InputFaultOf<'UnknownProfile'>): Array<Finding> {
  const suggestion = suggest(textIn(entry) ?? '', known)
  const names = inWords(
    known.map((name) => word(shown(name))),
    'and',
  )
  const table = quoted(at.records.scope.program.config?.profiles?.key ?? '')
  const there =
    known.length === 0
      ? `no config file has one in the table ${table}`
      : `there ${known.length === 1 ? 'is' : 'are'} ${names}`
  const explains = allSlots(at.records.scope.chain).filter(isSettable)
  return invalidValue(at, slot, entry, `no such profile; ${there}`, false).map((problem) => ({
    problem:
      suggestion === undefined
        ? problem
        : { ...problem, message: problem.message + didYouMean(shown(suggestion)), suggestion },
    explains,
  }))
}

/** The findings for a fault of any source but argv. */
export function inputFindings(at: FailedParse, fault: InputFault, hints: boolean): Array<Finding> {
  switch (fault._tag) {
    case 'Unreadable':
      return [{ problem: badFile(at, fault, withSafeKey(at.records, fault.fault, hints)) }]
    case 'NoTable': {
      const why = fault.key === undefined ? 'expected a table of settings' : `${quoted(fault.key)} must be a table`
      return [{ problem: badFile(at, fault, why) }]
    }
    case 'UnknownKey':
    case 'UnknownVariable':
      return [unknownKey(at.records, fault, hints)]
    case 'SetTwice':
      return [{ problem: setTwice(fault) }]
    case 'NotInFiles':
      return [{ problem: notInFiles(fault), explains: [fault.slot] }]
    case 'ProfileInProfile': {
      const { source, key } = fault
      const message = located(source, `${quoted(key)} cannot be set, since a profile cannot choose or hold a profile`)
      return [{ problem: { _tag: 'UnknownFlag', message, source, flag: key } }]
    }
    case 'UnknownProfile':
      return unknownProfile(at, fault)
    case 'BothSet':
      return [{ problem: bothSet(fault) }]
    case 'SecretUnread':
      return [{ problem: secretUnread(fault) }]
    case 'Unexpanded':
      return invalidValue(at, fault.slot, fault.entry, fault.why, false).map((problem) => ({ problem }))
  }
}

function warningText(at: FailedParse, warning: InputWarning): string {
  const { source, key } = warning
  switch (warning._tag) {
    case 'SetAgain':
      return located(
        source,
        `${shown(key)} is set again, so its other value on line ${warning.earlierLine} is not used`,
      )
    case 'WrongCase':
      return located(source, `${shown(key)} is passed over; write ${shown(key.toUpperCase())}`)
    case 'UnreadTable':
      return located(source, `the table ${quoted(key)} is passed over, since ${warning.slot.label} takes no table`)
    case 'NotInFiles':
      return notInFiles(warning).message
    case 'UnknownKey':
    case 'UnknownVariable': {
      const { message } = unknownKey(at.records, warning, true).problem
      return message.includes(MASK) ? `${message}. ${WHY_MASKED}` : message
    }
  }
}

/** A text for each of the first warnings of layering, and one for all the rest. */
export function inputWarnings(records: Records, inputs: Inputs): Array<string> {
  const { warnings = [] } = inputs
  const first = warnings.filter((_, earlier) => wantsHints({ length: earlier }))
  const texts = first.map((warning) => warningText({ records, inputs, hasFiles: true }, warning))
  return first.length < warnings.length ? [...texts, 'more keys are passed over'] : texts
}
