// How a leaf reads its words. Interpreters ask `factsOf`, or switch on every `_tag`, so the compiler lists each place
// that lacks a new form.
import { memo } from '../base/memo'
import type { AnyCodec } from '../codec/codec'

/** What a bare flag means: a value, or text for its codec. */
export type Implicit = { readonly value: unknown } | { readonly text: string }

/** The text at which each value is cut into items. With `false`, not even a variable is cut. */
export type Split = string | false | undefined

export type FlagForm =
  /** `--port 80` */
  | { readonly _tag: 'Value'; readonly split: Split }
  /** `--color` or `--color=always`. With `takes`, the value needs no `=`. */
  | {
      readonly _tag: 'OptionalValue'
      readonly implicit: Implicit
      readonly takes: 'attached' | 'optional' | 'valid' | undefined
      readonly split: Split
    }
  /** `--tag a b c` */
  | { readonly _tag: 'Several'; readonly split: Split }
  /** `--size 80 24` */
  | { readonly _tag: 'Tuple'; readonly parts: ReadonlyArray<AnyCodec> }
  /** `-exec rm -f {} ;`: every word that follows, up to `until` or the end. */
  | { readonly _tag: 'Rest'; readonly item: AnyCodec; readonly until: string | undefined }

/** A bare flag that gives another flag a fixed value, as `--silent` gives `--loglevel silent`. */
export type Preset<A = unknown> = {
  readonly name: string
  /** One character, as in `-s`. */
  readonly short?: string
  readonly value: A
  /** What help says about it. */
  readonly description?: string
}

/** More ways to give a flag its value, whatever its form. */
export interface Shorthands {
  readonly presets: ReadonlyArray<Preset>
  /** `-20` is this flag with the value 20. */
  readonly digits: boolean
  /** With `:`, `--define:KEY=VALUE` and `--define:KEY VALUE` give a pair. */
  readonly keyed: { readonly separator: string; readonly pairSeparator: string } | undefined
}

/** `--force` */
export interface ToggleForm {
  readonly _tag: 'Toggle'
  readonly negatable: boolean
  readonly required: boolean
  /** With `valid`, it takes the next word if that is `true` or `false`. */
  readonly takes: 'valid' | undefined
}

/** `-vvv` */
export interface CounterForm {
  readonly _tag: 'Counter'
}

export type ArgumentForm =
  /** `FILE` */
  | { readonly _tag: 'Argument' }
  /** From its first word on, nothing is a flag. */
  | { readonly _tag: 'Passthrough' }
  /** It takes only words after `--`. */
  | { readonly _tag: 'AfterDashes' }
  /** Its words are the flags that its scope does not know. */
  | { readonly _tag: 'Leftovers' }

/** Each kind of leaf, as users know it, with the forms that it can have. */
export type KindAndForm =
  | { readonly kind: 'flag'; readonly form: FlagForm; readonly shorthands?: Shorthands }
  | { readonly kind: 'toggle'; readonly form: ToggleForm; readonly shorthands?: undefined }
  | { readonly kind: 'counter'; readonly form: CounterForm; readonly shorthands?: undefined }
  | { readonly kind: 'argument'; readonly form: ArgumentForm; readonly shorthands?: undefined }

export type Form = KindAndForm['form']

/** How one name of a flag reads its words: as the flag does, or as a negation or a preset, which take none. */
export type NamedForm =
  Exclude<Form, ArgumentForm> | { readonly _tag: 'Negation' } | { readonly _tag: 'Preset'; readonly preset: Preset }

/** All that the interpreters need to know of a form. */
export interface FormFacts {
  /** It takes the next word if its own holds no value, and is a mistake without one. */
  readonly needsValue: boolean
  /** It takes no value, not even through `=`. */
  readonly refusesValue: boolean
  /** The option `takes`, as it was declared. */
  readonly takes: 'attached' | 'optional' | 'valid' | 'several' | undefined
  /** A short takes the rest of its word as its value. */
  readonly takesAttached: boolean
  readonly implicit: Implicit | undefined
  readonly split: Split
  /** One value is an array with an item for each of its words. */
  readonly isMultiWord: boolean
  /** If one value is a fixed number of words, the codec of each. */
  readonly parts: ReadonlyArray<AnyCodec> | undefined
  /** If one value is all the words up to `until` or the end of the line, the codec of each. */
  readonly item: AnyCodec | undefined
  readonly until: string | undefined
  readonly negatable: boolean
  /** It must be turned on. */
  readonly required: boolean
  /** Which of the words that are no known flag it gets. */
  readonly gets: 'any' | 'passthrough' | 'afterDashes' | 'leftovers' | undefined
}

const BARE: FormFacts = {
  needsValue: false,
  refusesValue: false,
  takes: undefined,
  takesAttached: false,
  implicit: undefined,
  split: undefined,
  isMultiWord: false,
  parts: undefined,
  item: undefined,
  until: undefined,
  negatable: false,
  required: false,
  gets: undefined,
}

/** How each form differs from a bare flag. */
function differences(form: Form | NamedForm): Partial<FormFacts> {
  const valued = { needsValue: true, takesAttached: true }
  switch (form._tag) {
    case 'Value':
      return { ...valued, split: form.split }
    case 'OptionalValue':
      return { implicit: form.implicit, takes: form.takes, takesAttached: form.takes !== undefined, split: form.split }
    case 'Several':
      return { ...valued, takes: 'several', split: form.split }
    case 'Tuple':
      return { ...valued, isMultiWord: true, parts: form.parts }
    case 'Rest':
      return { ...valued, isMultiWord: true, item: form.item, until: form.until }
    case 'Toggle':
      return { negatable: form.negatable, required: form.required, takes: form.takes }
    case 'Counter':
      return {}
    case 'Negation':
    case 'Preset':
      return { refusesValue: true }
    case 'Argument':
      return { gets: 'any' }
    case 'Passthrough':
      return { gets: 'passthrough' }
    case 'AfterDashes':
      return { gets: 'afterDashes' }
    case 'Leftovers':
      return { gets: 'leftovers' }
  }
}

const factsOfForm = memo((form: Form | NamedForm): FormFacts => ({ ...BARE, ...differences(form) }))

/** A leaf, a slot or a spelling. */
interface HasForm {
  readonly form: Form | NamedForm
}

export const factsOf = ({ form }: HasForm): FormFacts => factsOfForm(form)

/** Whether the bare flag is valid, and yet may take a plain word after it. */
export const mayTakeWord = (one: HasForm): boolean => ['optional', 'valid'].includes(factsOf(one).takes ?? '')

/** Whether it takes every word to the end of the line. */
export const endsLine = (one: HasForm): boolean => factsOf(one).item !== undefined && factsOf(one).until === undefined

export const isAfterDashes = (one: HasForm): boolean => factsOf(one).gets === 'afterDashes'

export const isLeftovers = (one: HasForm): boolean => factsOf(one).gets === 'leftovers'

export const isPassthrough = (one: HasForm): boolean => factsOf(one).gets === 'passthrough'

/** Whether its words come before any `--`, and are no leftovers. */
export const isBeforeDashes = (one: HasForm): boolean => !isAfterDashes(one) && !isLeftovers(one)

/** Whether no flag can follow an argument's words. */
export const endsFlags = (one: HasForm): boolean => isPassthrough(one) || isAfterDashes(one)

/** The codec of word `place` of one value. */
export function wordCodec(one: HasForm & { readonly codec: AnyCodec }, place: number): AnyCodec {
  const { item, parts } = factsOf(one)
  return item ?? parts?.[place] ?? one.codec
}

export const presetsOf = (leaf: KindAndForm): ReadonlyArray<Preset> => leaf.shorthands?.presets ?? []
