export { io } from './node/io'
export { main } from './node/main'
export { parseOrExit } from './node/parse-or-exit'
