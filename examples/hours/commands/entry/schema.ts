import * as F from 'flag-codec'
import { list } from './list/schema.js'
import { remove } from './remove/schema.js'

export const entry = F.command(F.commands({ list, remove }), { description: 'Work with single entries' })
