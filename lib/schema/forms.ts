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
      readonly takes: 'attached' | 'optional' | undefined
      readonly split: Split
    }
  /** `--tag a b c` */
  | { readonly _tag: 'Several'; readonly split: Split }
  /** `--size 80 24` */
  | { readonly _tag: 'Tuple'; readonly parts: ReadonlyArray<AnyCodec> }

/** `--force` */
export interface ToggleForm {
  readonly _tag: 'Toggle'
  readonly negatable: boolean
  readonly required: boolean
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
  | { readonly kind: 'flag'; readonly form: FlagForm }
  | { readonly kind: 'toggle'; readonly form: ToggleForm }
  | { readonly kind: 'counter'; readonly form: CounterForm }
  | { readonly kind: 'argument'; readonly form: ArgumentForm }

export type Form = KindAndForm['form']

/** The form of a leaf that has a name on the line. */
export type NamedForm = Exclude<Form, ArgumentForm>

/** A leaf or a slot. */
interface HasForm {
  readonly form: Form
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
      return true
    case 'OptionalValue':
    case 'Toggle':
    case 'Counter':
    case 'Argument':
    case 'Passthrough':
    case 'AfterDashes':
    case 'Leftovers':
      return false
  }
}

/** The option `takes`, as it was declared. */
export function takesOf({ form }: HasForm): 'attached' | 'optional' | 'several' | undefined {
  if (form._tag === 'Several') return 'several'
  return form._tag === 'OptionalValue' ? form.takes : undefined
}
