export { io } from './node/io'
export { main } from './node/main'
