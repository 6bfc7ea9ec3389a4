// What could be typed at the cursor. The real scanner says where that is.
import { guesses } from '../diagnose/guesses'
import { ruledOut } from '../resolve/presence'
import { occurrencesOf, wordsIn, type Records } from '../scan/records'
import { scanUnfinished } from '../scan/scan'
import { argumentsDue, readyDefault } from '../scan/words'
import { allNames } from '../schema/names'
import type { Candidate } from '../schema/tree'
import { allScopes, arityOf, childScopes, defaultChain, visibleFlags } from '../scope/navigate'
import type { Scope, Slot } from '../scope/scope'
import { layer } from '../sources/layer'
import { builtInRows } from '../text/rows'
import { joined, NOTHING, offer, valueOffer, type Offer } from './values'

/** No real word holds a NUL, so the record that ends in one is the word at the cursor. */
const CURSOR = '\0'

/** The default commands that the next word could enter. */
function reachable(records: Records): Array<Scope> {
  const chain = readyDefault(records) === undefined ? [] : defaultChain(records.scope)
  const waiting = chain.findIndex(({ beforeDashes, commands }) => beforeDashes.length > 0 && commands.size > 0)
  return waiting < 0 ? chain : chain.slice(0, waiting + 1)
}

function flagCandidates(records: Records, out: ReadonlySet<number>, prefix: string): Array<Candidate> {
  const { scope, defaultedScopes } = records
  const slots = new Set([scope, ...defaultedScopes, ...reachable(records)].flatMap(visibleFlags))
  // The slots of a command that is not entered have numbers of their own.
  const isOut = (slot: Slot): boolean => scope.chain.includes(slot.scope) && out.has(slot.id)
  const declared = [...slots]
    .filter((slot) => !slot.leaf.hidden && !isOut(slot))
    .flatMap(({ leaf }) =>
      allNames(leaf).map((name) => ({ value: scope.dialect.dashed(name), description: leaf.description })),
    )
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

/** The flag whose value is being typed, with the place of that word in a tuple and the text so far. */
function valueAtCursor(
  root: Scope,
  before: ReadonlyArray<string>,
  current: string,
): [Slot, number, string] | undefined {
  const widest = allScopes(root).reduce((most, { flags }) => Math.max(most, ...flags.map(arityOf)), 1)
  // The words that a tuple still lacks are filled in.
  const probe = scanUnfinished(root, [...before, current + CURSOR, ...new Array<string>(widest - 1).fill('')], guesses)
  for (const slot of probe.scope.chain.flatMap(({ flags }) => flags)) {
    for (const occurrence of occurrencesOf(probe, slot)) {
      const texts = wordsIn(occurrence).map(({ text = '' }) => text)
      const place = texts.findIndex((text) => text.endsWith(CURSOR))
      if (place >= 0) return [slot, place, texts[place]?.slice(0, -1) ?? '']
    }
  }
  return undefined
}

/** `before` holds the words after the program's name; `current` is the last word, up to the cursor. */
export async function offerAt(root: Scope, before: ReadonlyArray<string>, current: string): Promise<Offer> {
  const records = scanUnfinished(root, before, guesses)
  const value = valueAtCursor(root, before, current)
  if (value !== undefined) {
    const [slot, place, prefix] = value
    return valueOffer(records, slot, place, current.slice(0, current.length - prefix.length), prefix)
  }
  if (records.hasUnknownCommand) return NOTHING
  const { scope, flagsEnded, request } = records
  const out = ruledOut(layer(records, undefined))
  const flags = flagsEnded ? NOTHING : offer('', current, flagCandidates(records, out, current))
  if (current.startsWith('-') && !flagsEnded) return flags
  const atCommand = scope.commands.size > 0 && argumentsDue(records) === 0 && !out.has(scope.commandId)
  const commands = atCommand ? [scope, ...reachable(records)].filter(({ commands }) => commands.size > 0) : []
  const slots = nextArguments(records).filter(({ leaf }) => !leaf.hidden)
  const offers = [
    ...commands.map((one) => offer('', current, commandCandidates(one, request === undefined))),
    ...(await Promise.all(slots.map((slot) => valueOffer(records, slot, 0, '', current)))),
  ]
  if (offers.length === 0) return flags
  return joined(offers)
}
