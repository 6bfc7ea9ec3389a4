// From the options of a constructor to its leaf. A mix that has no form is refused here.
import { frozenCopy } from '../../base/data'
import { escape, quoted } from '../../base/display'
import { SchemaError } from '../../base/error'
import { ANYTHING, checkOptions, checkType, TEXT, type OptionChecks } from '../../base/type-checks'
import { baseOf, type AnyCodec } from '../../codec/codec'
import { EDITION, typed, type WithEdition } from '../casts'
import { checkLeaf, refuseUnsettable } from '../checks/leaf'
import { checkName, checkSpellings } from '../checks/names'
import type { ArgumentForm, FlagForm, KindAndForm, Preset, Shorthands, ToggleForm } from '../forms'
import type { AcceptedToggleOptions, LeafOptions } from '../leaf-options'
import { dashed } from '../names'
import type { Leaf, Schema } from '../tree'
import { defaulted } from './wrappers'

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
    if (takes !== 'several') return frozenCopy({ _tag: 'OptionalValue', implicit: { value: implicit }, takes, split })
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
  checkType(`the value of the preset ${quoted(preset.name)}`, preset.value, [(value) => value !== undefined, 'given'])
  return frozenCopy(preset)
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

/** The options that only a flag on the command line can use. */
const FOR_ARGV = ['short', 'local', 'complete', 'implicit', 'takes', 'presets', 'digits', 'keyed', 'negatable'] as const

function checkSetting(name: string, options: LeafOptions): void {
  const useless = FOR_ARGV.find((option) => options[option] !== undefined && options[option] !== false)
  if (useless !== undefined) throw new SchemaError(`${quoted(name)} has argv: false, so it is no flag: drop ${useless}`)
  if (options.env === false && options.config === false) refuseUnsettable(name)
}

/** A leaf from parts whose types have been checked. */
export function leaf<A>(name: string, reading: KindAndForm, codec: AnyCodec, options: LeafOptions): Schema<A> {
  const { kind, form, shorthands } = reading
  const { short, description, local, config, secret, complete, metavar, defaultText, hidden, deprecated } = options
  const { aliases, formerly, env, argv, scoped } = options
  const node = {
    _tag: 'Leaf',
    edition: EDITION,
    kind,
    form,
    shorthands,
    name,
    codec,
    short,
    description,
    local,
    config,
    argv,
    scoped,
    secret,
    complete,
    metavar,
    defaultText,
    hidden,
    deprecated,
    aliases: aliases && frozenCopy(aliases),
    formerly: formerly && frozenCopy(formerly),
    env: env && frozenCopy(env),
  } as WithEdition<Leaf>
  checkLeaf(node)
  if (argv === false) checkSetting(name, options)
  return options.default === undefined ? typed(node) : defaulted(Object.freeze(node), options.default)
}

/** Checks the types of a name and its options. Gives what errors call the leaf. */
export function checkInputs<Options extends object>(
  constructor: string,
  name: string,
  options: Options,
  checks: NoInfer<OptionChecks<Options>>,
): () => string {
  if (typeof name !== 'string') checkType(`the name of each ${constructor}`, name, TEXT)
  const owner = (): string => `${constructor} ${quoted(name)}`
  checkOptions(owner, options, checks)
  return owner
}
