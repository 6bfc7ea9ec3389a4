// How a leaf reads its words. An interpreter switches on `_tag`, so the compiler lists each one that lacks a new form.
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
export interface Preset<A = unknown> {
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

/** A leaf, a slot or a spelling. */
interface HasForm {
  readonly form: Form | NamedForm
}

export const implicitOf = ({ form }: HasForm): Implicit | undefined =>
  form._tag === 'OptionalValue' ? form.implicit : undefined

export const splitOf = ({ form }: HasForm): Split => ('split' in form ? form.split : undefined)

export const isNegatable = ({ form }: HasForm): boolean => form._tag === 'Toggle' && form.negatable

export const isRequiredToggle = ({ form }: HasForm): boolean => form._tag === 'Toggle' && form.required

/** Whether the flag is a mistake without a value. */
export function needsValue({ form }: HasForm): boolean {
  switch (form._tag) {
    case 'Value':
    case 'Several':
    case 'Tuple':
    case 'Rest':
      return true
    case 'OptionalValue':
    case 'Toggle':
    case 'Counter':
    case 'Negation':
    case 'Preset':
    case 'Argument':
    case 'Passthrough':
    case 'AfterDashes':
    case 'Leftovers':
      return false
  }
}

/** The option `takes`, as it was declared. */
export function takesOf({ form }: HasForm): 'attached' | 'optional' | 'valid' | 'several' | undefined {
  if (form._tag === 'Several') return 'several'
  return 'takes' in form ? form.takes : undefined
}

/** Whether the bare flag is valid, and yet may take a plain word after it. */
export const mayTakeWord = (one: HasForm): boolean => takesOf(one) === 'optional' || takesOf(one) === 'valid'

/** Whether a short takes the rest of its word as its value. */
export const takesAttached = (one: HasForm): boolean =>
  needsValue(one) || (one.form._tag === 'OptionalValue' && one.form.takes !== undefined)

/** Whether its words come before any `--`, and are no leftovers. */
export const isBeforeDashes = (one: HasForm): boolean => !isAfterDashes(one) && !isLeftovers(one)

export const isAfterDashes = ({ form }: HasForm): boolean => form._tag === 'AfterDashes'

export const isLeftovers = ({ form }: HasForm): boolean => form._tag === 'Leftovers'

export const isPassthrough = ({ form }: HasForm): boolean => form._tag === 'Passthrough'

/** Whether no flag can follow an argument's words. */
export const endsFlags = (one: HasForm): boolean => isPassthrough(one) || isAfterDashes(one)

/** Whether it takes every word to the end of the line. */
export const endsLine = ({ form }: HasForm): boolean => form._tag === 'Rest' && form.until === undefined

export const presetsOf = (leaf: KindAndForm): ReadonlyArray<Preset> => leaf.shorthands?.presets ?? []
