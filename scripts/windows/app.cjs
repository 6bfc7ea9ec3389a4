// The CommonJS build loads its files one by one, so this program needs several of them.
/* global require */
/* eslint-disable @typescript-eslint/no-require-imports */
const F = require('flag-codec')
const { main } = require('flag-codec/node')

const app = F.program(F.flag('out', F.path), { name: 'app', config: { files: ['app.yaml'] } })
main(F.runner(app, (out, io) => io.out(out)))
