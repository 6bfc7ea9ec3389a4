export { flagSet } from './go/flag-set'
export { errorText, printDefaults } from './go/text'
export { args, bool, boolFunc, codecs, duration, float64, int, int64, string, uint, uint64 } from './go/values'
