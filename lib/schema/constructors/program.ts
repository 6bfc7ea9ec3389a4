import { frozenCopy } from '../../base/data'
import { quoted } from '../../base/display'
import { SchemaError } from '../../base/error'
import { checkOptions, checkType, RECORD, TEXT, TEXTS, YES_OR_NO, type TypeCheck } from '../../base/type-checks'
import { EDITION, nodeOf, typed, type WithEdition } from '../casts'
import { checkClashes, checkDerivedVariables, settingsBelow } from '../checks/clashes'
import { refuseUnsettable, withPlacesChecked } from '../checks/leaf'
import { checkName, checkSpellings, checkUnique, isPrintable } from '../checks/names'
import { addedMembers, checkConfig, checkProfiles, checkSearchFrom } from '../config'
import { distinctMembers, isFlag, membersOf, targetsOf } from '../members'
import { acceptedNames, dashed, otherBuiltInNames, ownVariables } from '../names'
import type { AcceptedProgramOptions } from '../program-options'
import type { Dialect, Direction, Program, ProgramNode, Schema } from '../tree'
import { EXAMPLES } from './commands'

function checkBuiltInFlags({ node, version, helpFlag, versionFlag }: ProgramNode): void {
  if (versionFlag !== undefined && version === undefined) throw new SchemaError('versionFlag needs a version')
  for (const [name, options] of Object.entries({ help: helpFlag ?? {}, version: versionFlag ?? {} })) {
    checkOptions(`${name}Flag`, options, { short: TEXT, aliases: TEXTS })
    checkSpellings(name, options)
  }
  const declared = membersOf(node).flatMap((member) => (isFlag(member) ? acceptedNames(member.target) : []))
  checkUnique([...new Set(declared), ...otherBuiltInNames(helpFlag), ...otherBuiltInNames(versionFlag)], dashed)
}

/** The flags and variables that a program gains by its options must clash with nothing. */
function checkSources(program: ProgramNode): void {
  const { node, config, envPrefix, secretFiles } = program
  const members = [...distinctMembers(node), ...(config ? addedMembers(program) : [])]
  if (config !== undefined) {
    checkClashes(undefined, targetsOf(members))
    checkSearchFrom(program)
    checkProfiles(program)
  }
  if (envPrefix !== undefined || secretFiles) checkDerivedVariables(program, members)
}

function checkSettings({ node, envPrefix, config }: ProgramNode): void {
  for (const leaf of settingsBelow(node)) {
    const hasVariable = leaf.env === undefined ? envPrefix !== undefined : ownVariables(leaf).length > 0
    if (!hasVariable && (config === undefined || leaf.config === false)) refuseUnsettable(leaf.name)
  }
}

const FAILING_CODE: TypeCheck = [
  (code) => typeof code === 'number' && Number.isInteger(code) && code >= 1 && code <= 255,
  'an integer from 1 to 255',
]

export function programWith<A, D extends Direction>(
  schema: Schema<A, D>,
  options: AcceptedProgramOptions,
  dialect?: Dialect,
): Program<A, D> {
  checkOptions('program', options, {
    name: TEXT,
    version: TEXT,
    description: TEXT,
    examples: EXAMPLES,
    footer: TEXT,
    helpFlag: RECORD,
    versionFlag: RECORD,
    envPrefix: TEXT,
    config: RECORD,
    versionText: TEXT,
    usageExitCode: FAILING_CODE,
    singleDashNames: YES_OR_NO,
    helpWhenEmpty: YES_OR_NO,
    scoped: YES_OR_NO,
    secretFiles: YES_OR_NO,
    expandHome: YES_OR_NO,
  })
  const { name, envPrefix, config, helpFlag, versionFlag } = options
  checkType('the name of a program', name, TEXT)
  if (!isPrintable(name) || (name === '' && dialect === undefined)) {
    throw new SchemaError(`${quoted(name)} cannot be the name of a program`)
  }
  if (options.versionText !== undefined && options.version === undefined)
    throw new SchemaError('versionText needs a version')
  if (options.singleDashNames === false && dialect?.sequential) {
    throw new SchemaError("singleDashNames: false cannot work in Go's grammar, where each name has one dash: drop it")
  }
  if (config !== undefined) checkConfig(config)
  if (envPrefix !== undefined) checkName('an envPrefix', envPrefix)
  const node: WithEdition<ProgramNode> = {
    _tag: 'Program',
    edition: EDITION,
    ...frozenCopy({ ...options }),
    node: withPlacesChecked(nodeOf(schema, 'the input of program')),
    dialect,
  }
  if ((helpFlag ?? versionFlag) !== undefined) checkBuiltInFlags(node)
  if ((config ?? envPrefix) !== undefined || options.secretFiles) checkSources(node)
  checkSettings(node)
  return typed(node)
}

/**
 * The root: a schema with a name, and the version, help text and sources of the whole program.
 *
 * @example
 * const app = F.program(F.struct({ force: F.toggle('force') }), { name: 'app', version: '1.0.0', envPrefix: 'APP' })
 */
export const program = <A, D extends Direction>(
  // The second type is there for the compiler's error, which quotes it.
  schema: Schema<A, D> | { readonly 'wrap a record of schemas in struct(...)': never },
  options: AcceptedProgramOptions,
): Program<A, D> => programWith(schema as Schema<A, D>, options)
