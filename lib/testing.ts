export { arbitraryArgv, arbitraryConfig, arbitraryInvalidArgv } from './testing/arbitraries'
export type { GeneratorOptions } from './testing/items'
export { checkLaws } from './testing/laws'
