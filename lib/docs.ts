export { man } from './text/man'
export type { ManualOptions } from './text/manual'
export { markdown } from './text/markdown'
