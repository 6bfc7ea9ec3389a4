// Under `fileContents`, the files that the paths of a config name.
import { canonicalPath } from '../../base/paths'
import { baseOf, type AnyCodec } from '../../codec/codec'
import { startsSearch } from '../../config/plan'
import { allSlots } from '../../engine/scope/navigate'
import type { Slot } from '../../engine/scope/scope'
import { withHome } from '../../engine/sources/home'
import { isSetting, type Entry, type Inputs } from '../../engine/sources/inputs'
import { isConfigFlag } from '../../engine/sources/keys'
import { withPathsMoved } from '../../engine/sources/move-paths'
import { scalar, type Setting } from '../../engine/sources/setting'
import { bareText, defaultTexts } from '../../schema/defaults'
import { wordCodec } from '../../schema/forms'
import type { Plan } from '../plan'
import { mayNameFile } from '../words/paths'
import { WHEREABOUTS } from './files'

/** These decide which config files are read, so no file sets them. */
export const steersSearch = (slot: Slot): boolean => isConfigFlag(slot) || startsSearch(slot)

function filesIn(codec: AnyCodec, setting: Setting): Array<string> {
  const paths: Array<string> = []
  const collect = (path: string, own: AnyCodec): string => {
    const { shape } = baseOf(own)
    if (shape?.kind !== 'path' || !shape.foldersOnly) paths.push(path)
    return path
  }
  withPathsMoved(collect, codec, setting)
  return paths
}

function filesInEntry(slot: Slot, entry: Entry): Array<string> {
  if (isSetting(entry)) return filesIn(slot.codec, entry)
  const words = [entry.text ?? bareText(slot.leaf, entry.preset) ?? [], entry.rest ?? []].flat()
  return words.flatMap((word, at) => filesIn(wordCodec(slot, at), scalar(word, undefined)))
}

function filesInDefault({ member, codec, scope }: Slot): Array<string> {
  const paths = (defaultTexts(member) ?? []).flatMap((text) => filesIn(codec, scalar(text, undefined)))
  return scope.program.expandHome ? paths.map((path) => withHome(WHEREABOUTS, path) ?? path) : paths
}

const placeOf = (path: string): string => canonicalPath(WHEREABOUTS.cwd, path)

/** A file cannot be a folder too. */
const areNested = (a: string, b: string): boolean => a.startsWith(`${b}/`) || b.startsWith(`${a}/`)

/**
 * One name for each file. `taken` are the places of config files. Undefined if a path that was drawn cannot be a file.
 * One that the user wrote, such as the default `.`, is then left out.
 */
export function filesNamedBy(plan: Plan, inputs: Inputs, taken: ReadonlyArray<string>): Array<string> | undefined {
  const others = [...taken.map(placeOf), `${WHEREABOUTS.cwd}/`]
  const files = new Map<string, string>()
  for (const slot of allSlots(inputs.scope.chain).filter((one) => !steersSearch(one))) {
    const entries = inputs.given[slot.id]
    const isDrawn = entries !== undefined && !Object.hasOwn(plan.values, slot.leaf.name)
    for (const path of entries?.flatMap((entry) => filesInEntry(slot, entry)) ?? filesInDefault(slot)) {
      const place = placeOf(path)
      const isFree = !others.includes(place) && ![...others, ...files.keys()].some((one) => areNested(one, place))
      if (isFree && mayNameFile(path)) files.set(place, files.get(place) ?? path)
      else if (isDrawn) return undefined
    }
  }
  return [...files.values()]
}
