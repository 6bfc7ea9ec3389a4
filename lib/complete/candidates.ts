// What could be typed at the cursor. The real scanner says where that is.
import { bareSpellingBefore, guesses } from '../engine/diagnose/guesses'
import { ruledOut } from '../engine/resolve/branches'
import { asIfEntered } from '../engine/scan/early'
import { occurrencesOf, wordsIn, type Records } from '../engine/scan/records'
import { scanUnfinished } from '../engine/scan/scan'
import { argumentsDue, readyDefault } from '../engine/scan/words'
import {
  arityOf,
  childScopes,
  defaultChain,
  isForArgv,
  isListed,
  scopesAhead,
  validFlags,
  visible,
} from '../engine/scope/navigate'
import type { Scope, Slot } from '../engine/scope/scope'
import { layer } from '../engine/sources/layer'
import { builtInRows } from '../help/rows'
import { presetsOf } from '../schema/forms'
import type { Candidate } from '../schema/leaf-options'
import { allNames, presetNames } from '../schema/names'
import { joinedOffers, NOTHING, offer, valueOffer, type Completing, type Offer } from './values'

/** No real word holds a NUL, so the record that ends in one is the word at the cursor. */
const CURSOR = '\0'

/** The default commands that the next word could enter. */
function reachable(records: Records): Array<Scope> {
  const chain = readyDefault(records) === undefined ? [] : defaultChain(records.scope)
  const waiting = chain.findIndex(({ beforeDashes, commands }) => beforeDashes.length > 0 && commands.size > 0)
  return waiting < 0 ? chain : chain.slice(0, waiting + 1)
}

function namesOf({ leaf }: Slot): Array<{ name: string; description?: string }> {
  const presets = presetsOf(leaf).flatMap((preset) => presetNames(preset).map((name) => ({ ...preset, name })))
  return [...allNames(leaf).map((name) => ({ name, description: leaf.description })), ...presets]
}

function flagCandidates(records: Records, out: ReadonlySet<number>, prefix: string): Array<Candidate> {
  const { scope, defaultedScopes } = records
  const ahead = scopesAhead(scope).filter(isListed)
  const slots = new Set([scope, ...defaultedScopes, ...reachable(records), ...ahead].flatMap(validFlags))
  // The slots of a command that is not entered have numbers of their own.
  const isOut = (slot: Slot): boolean => scope.chain.includes(slot.scope) && out.has(slot.id)
  const declared = [...slots]
    .filter((slot) => !slot.leaf.hidden && isForArgv(slot) && !isOut(slot))
    .flatMap(namesOf)
    .map(({ name, description }) => ({ value: scope.dialect.dashed(name), description }))
  const all = [
    ...declared,
    ...builtInRows(scope).flatMap(({ names, description }) => names.map((value) => ({ value, description }))),
  ]
  // Both grammars take a long name with one dash or two, so follow what was typed.
  const usual = all.filter(({ value }) => value.startsWith(prefix))
  const dashes = prefix.startsWith('--') ? '--' : '-'
  const long = all.filter(({ value }) => value.length > 2)
  return usual.length > 0 ? usual : long.map((one) => ({ ...one, value: one.value.replace(/^-+/, dashes) }))
}

function commandCandidates(scope: Scope, offersHelp: boolean): Array<Candidate> {
  const listed = childScopes(scope).filter(({ command }) => !command?.hidden)
  const names = listed.map(({ path, command }) => ({ value: path.at(-1) ?? '', description: command?.description }))
  const help = { value: 'help', description: 'Show the help of a command' }
  return offersHelp && !scope.commands.has('help') ? [...names, help] : names
}

/** The arguments that word number `place` could become, given that more words may follow. */
function argumentsAt(all: ReadonlyArray<Slot>, place: number): Array<Slot> {
  const variadic = all.findIndex(({ repeated }) => repeated)
  const first = variadic >= 0 ? Math.min(place, variadic) : place
  const neededBefore = (at: number): number => all.slice(0, at).filter(({ reserved }) => reserved).length
  return all.filter((slot, at) => at === first || (at > first && slot.reserved && neededBefore(at) <= place))
}

/** The arguments that the next word could become, here or in the default command. */
function nextArguments(records: Records): Array<Slot> {
  const { scope, positionals, ownFrom, dashesAt } = records
  const own = positionals.slice(ownFrom)
  if (scope.commands.size > 0 && argumentsDue(records) === 0) {
    return reachable(records).flatMap(({ beforeDashes }) => argumentsAt(beforeDashes, 0))
  }
  if (dashesAt === undefined || scope.afterDashes.length === 0) return argumentsAt(scope.beforeDashes, own.length)
  return argumentsAt(scope.afterDashes, own.filter((index) => index > dashesAt).length)
}

/** The value that is being typed: its flag, the place of the word in it, and its text so far. */
interface ValueAtCursor {
  readonly slot: Slot
  readonly place: number
  readonly prefix: string
}

/** The records of a line with the words that its last flag still lacks filled in. */
function scanFilled(root: Scope, words: ReadonlyArray<string>): Records {
  const records = asIfEntered(scanUnfinished(root, words, guesses))
  const fault = records.faults.at(-1)
  if (fault?._tag !== 'MissingValue') return records
  const filling = new Array<string>(arityOf(fault.spelling.slot)).fill('')
  return asIfEntered(scanUnfinished(root, [...words, ...filling], guesses))
}

function valueAtCursor(root: Scope, before: ReadonlyArray<string>, current: string): ValueAtCursor | undefined {
  const probe = scanFilled(root, [...before, current + CURSOR])
  for (const slot of probe.scope.chain.flatMap(({ flags }) => flags)) {
    for (const occurrence of occurrencesOf(probe, slot)) {
      const texts = wordsIn(occurrence).map(({ text = '' }) => text)
      const place = texts.findIndex((text) => text.includes(CURSOR))
      if (place >= 0) return { slot, place, prefix: texts[place]?.split(CURSOR)[0] ?? '' }
    }
  }
  return undefined
}

/** After `--define:KEY`, the value starts with that key, which is no part of the word at the cursor. */
async function offerInWord(
  program: Completing,
  records: Records,
  { slot, place, prefix }: ValueAtCursor,
  current: string,
): Promise<Offer> {
  const keyLength = prefix.length - current.length
  if (keyLength <= 0) return valueOffer(program, records, slot, place, current.slice(0, -keyLength), prefix)
  const whole = await valueOffer(program, records, slot, place, '', prefix)
  const cut = Math.max(0, keyLength - whole.lead.length)
  const values = whole.values.map((one) => ({ ...one, value: one.value.slice(cut) }))
  return { ...whole, lead: whole.lead.slice(keyLength), values }
}

/** The flag before the cursor, if it takes the next word only once that is valid. */
function waitingFlags(records: Records): Array<Slot> {
  const entered = asIfEntered(records)
  const spelling = bareSpellingBefore(entered, entered.scope, records.argv.length)
  return spelling !== undefined && spelling.takes === 'valid' ? [spelling.slot] : []
}

/** `before` holds the words after the program's name; `current` is the last word, up to the cursor. */
export async function offerAt(program: Completing, before: ReadonlyArray<string>, current: string): Promise<Offer> {
  const { root } = program
  const records: Records = scanUnfinished(root, before, guesses)
  const value = valueAtCursor(root, before, current)
  if (value !== undefined) return offerInWord(program, records, value, current)
  if (records.hasUnknownCommand) return NOTHING
  const { scope, flagsEnded, request } = records
  const out = ruledOut(layer(records, undefined))
  const flags = flagsEnded ? NOTHING : offer('', current, flagCandidates(records, out, current))
  if (current.startsWith('-') && !flagsEnded) return flags
  const atCommand = scope.commands.size > 0 && argumentsDue(records) === 0 && !out.has(scope.commandId)
  const commands = atCommand ? [scope, ...reachable(records)].filter(({ commands }) => commands.size > 0) : []
  const slots = visible([...waitingFlags(records), ...nextArguments(records)])
  const offers = [
    ...commands.map((one) => offer('', current, commandCandidates(one, request === undefined))),
    ...(await Promise.all(slots.map((slot) => valueOffer(program, records, slot, 0, '', current)))),
  ]
  if (offers.length === 0) return flags
  return joinedOffers(offers)
}
