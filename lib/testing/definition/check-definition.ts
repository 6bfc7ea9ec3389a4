// The faults of a definition that would cost each run time to look for, so a test looks for them.
import { unique } from '../../base/data'
import { SchemaError } from '../../base/error'
import { rootScope } from '../../engine/scope/build'
import { allScopes, slotOf } from '../../engine/scope/navigate'
import type { Scope } from '../../engine/scope/scope'
import { untyped } from '../../schema/casts'
import { isLeaf } from '../../schema/members'
import type { Root } from '../../schema/tree'
import { clusterFaults } from './clusters'
import { unusedDefaults } from './defaults'
import { exampleFaults } from './examples'
import { valueFaults } from './values'

function faultsOf(scope: Scope, isNamed: boolean): Array<string> {
  const faults = [
    ...exampleFaults(scope, isNamed),
    ...scope.members.filter(isLeaf).flatMap((member) => valueFaults(slotOf(scope, member.target).label, member)),
    ...unusedDefaults(scope),
    ...clusterFaults(scope),
  ]
  const place = scope.path.length === 0 ? '' : `${scope.path.join(' ')}: `
  return unique(faults).map((fault) => place + fault)
}

/**
 * Throws one `SchemaError` that lists each example in help that does not parse, each default, implicit value, preset,
 * choice or example that its own codec refuses, each default that can never apply, and each long name that takes over
 * a cluster of shorts.
 *
 * @example
 * checkDefinition(F.program(F.flag('jobs', F.int), { name: 'app', examples: ['app --jobs 4 > log.txt'] }))
 */
export function checkDefinition(root: Root<unknown>): void {
  const scopes = allScopes(rootScope(root))
  const isNamed = untyped(root, 'the root')._tag === 'Program'
  const faults = scopes.flatMap((scope) => faultsOf(scope, isNamed))
  if (faults.length === 0) return
  const count = faults.length === 1 ? 'a fault' : `${faults.length} faults`
  throw new SchemaError([`The definition has ${count}:`, ...faults.map((fault) => `- ${fault}`)].join('\n'))
}
