export {
  arbitraryArgv,
  arbitraryConfig,
  arbitraryInvalidArgv,
  arbitraryInvocation,
  checkLaws,
  type GeneratorOptions,
  type Invocation,
} from './testing/arbitraries'
export { checkDefinition } from './testing/definition/check-definition'
export { breakingChanges, type BreakingChange } from './testing/snapshot/breaking-changes'
export type { Snapshot } from './testing/snapshot/format'
export { snapshot, type SnapshotOptions } from './testing/snapshot/snapshot'
