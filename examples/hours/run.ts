// From a command line to the handler of its command, which is the only one that is loaded.
import * as F from 'flag-codec'
import { app, type Command } from './app.js'
import type { Context, Services } from './context.js'

const handle: (command: Command, context: Context) => Promise<void> = F.route({
  add: F.lazy(() => import('./commands/add/handler.js')),
  report: F.lazy(() => import('./commands/report/handler.js')),
  entry: F.route({
    list: F.lazy(() => import('./commands/entry/list/handler.js')),
    remove: F.lazy(() => import('./commands/entry/remove/handler.js')),
  }),
})

export const runWith = (services: Services): F.Run =>
  F.runner(app, ({ globals, command }, io) => handle(command, { ...globals, ...services, io }))
