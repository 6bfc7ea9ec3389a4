// From the options of a constructor to the form of its leaf. A mix that has no form is refused here.
import { snapshot } from '../base/data'
import { escape, quoted } from '../base/display'
import { SchemaError } from '../base/error'
import { ANYTHING, checkKind, checkOptions, TEXT } from '../base/kinds'
import { baseOf, type AnyCodec } from '../codec/codec'
import { checkName, checkSpellings } from './check-names'
import type { ArgumentForm, FlagForm, Preset, Shorthands, ToggleForm } from './forms'
import type { AcceptedToggleOptions, LeafOptions } from './leaf-options'
import { dashed } from './names'

// Most leaves have one of these two forms, and share it.
export const VALUE: FlagForm = /* @__PURE__ */ Object.freeze({ _tag: 'Value', split: undefined })
export const TOGGLE: ToggleForm = /* @__PURE__ */ Object.freeze({
  _tag: 'Toggle',
  negatable: false,
  required: false,
  takes: undefined,
})

export function toggleForm({ negatable = false, required = false, takes }: AcceptedToggleOptions): ToggleForm {
  return negatable || required || takes ? Object.freeze({ _tag: 'Toggle', negatable, required, takes }) : TOGGLE
}

export function flagForm(name: string, { implicit, takes, split }: LeafOptions): FlagForm {
  if (implicit !== undefined) {
    if (takes !== 'several') return snapshot({ _tag: 'OptionalValue', implicit: { value: implicit }, takes, split })
    throw new SchemaError(`${escape(dashed(name))}: takes: 'several' always needs a word, so drop implicit`)
  }
  if (takes === undefined) return split === undefined ? VALUE : Object.freeze({ _tag: 'Value', split })
  if (takes === 'several') return Object.freeze({ _tag: 'Several', split })
  throw new SchemaError(`${escape(dashed(name))}: takes: '${takes}' needs implicit, the value of the bare flag`)
}

export function argumentForm(name: string, { passthrough, afterDashes }: LeafOptions): ArgumentForm {
  if (!passthrough) return Object.freeze({ _tag: afterDashes ? 'AfterDashes' : 'Argument' })
  if (!afterDashes) return Object.freeze({ _tag: 'Passthrough' })
  throw new SchemaError(`${escape(name)}: nothing after -- is a flag anyway, so drop passthrough`)
}

function checkedPreset(owner: string, preset: Preset): Preset {
  const what = `a preset of ${escape(dashed(owner))}`
  checkOptions(what, preset, { name: TEXT, short: TEXT, value: ANYTHING, description: TEXT })
  checkName(`the name of ${what}`, preset.name)
  checkSpellings(preset.name, preset)
  checkKind(`the value of the preset ${quoted(preset.name)}`, preset.value, [(value) => value !== undefined, 'given'])
  return snapshot(preset)
}

function keyedOf(name: string, codec: AnyCodec, separator: string): Shorthands['keyed'] {
  const { shape } = baseOf(codec)
  if (shape?.kind === 'pair') return Object.freeze({ separator, pairSeparator: shape.separator })
  throw new SchemaError(`${escape(dashed(name))} has keyed, so its codec must be pair(key, value)`)
}

export function shorthandsFrom(name: string, codec: AnyCodec, options: LeafOptions): Shorthands | undefined {
  const { presets, digits = false, keyed } = options
  if (presets === undefined && !digits && keyed === undefined) return undefined
  return Object.freeze({
    presets: Object.freeze((presets ?? []).map((preset) => checkedPreset(name, preset))),
    digits,
    keyed: keyed === undefined ? undefined : keyedOf(name, codec, keyed),
  })
}
