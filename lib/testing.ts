export { arbitraryArgv, arbitraryConfig, arbitraryInvalidArgv, checkLaws, type GeneratorOptions } from './testing/kit'
