// Runs one peer for the benchmarks: node peer.js PEER ARGUMENT...
// Each line on standard input gets one line back. "run" does the work once, "answer" tells what the
// peer finds in the files, with a tab between files, and "cpu" gives the nanoseconds used so far.
'use strict'

const crypto = require('node:crypto')
const fs = require('node:fs')
const readline = require('node:readline')
const { Writable } = require('node:stream')
const { finished } = require('node:stream/promises')

const peers = {
  jssuh(...files) {
    const ReplayParser = require('jssuh')
    async function load(file) {
      const parser = new ReplayParser()
      const found = { frames: 0, commands: 0, map: [] }
      const map = new Writable({
        write(chunk, _encoding, done) {
          found.map.push(chunk)
          done()
        },
      })
      parser.pipeChk(map)
      parser.on('replayHeader', header => (found.frames = header.durationFrames))
      parser.on('data', () => found.commands++)
      parser.end(fs.readFileSync(file))
      await Promise.all([finished(parser), finished(map)])
      return found
    }
    async function run() {
      const all = []
      for (const file of files) all.push(await load(file))
      return all
    }
    const sha256 = chunks => crypto.createHash('sha256').update(Buffer.concat(chunks)).digest('hex')
    return { run, answer: async () => (await run()).map(r => `${r.frames} ${r.commands} ${sha256(r.map)}`) }
  },

  broodrep(repeats, ...files) {
    const { parseReplay } = require('@shieldbattery/broodrep')
    const contents = files.map(file => fs.readFileSync(file))
    function header(content) {
      const replay = parseReplay(content)
      const { frames, startTime, mapWidth, mapHeight } = replay.header
      replay.free()
      return [frames, startTime, mapWidth, mapHeight]
    }
    return {
      run() {
        for (let i = 0; i < Number(repeats); i++) contents.forEach(header)
      },
      answer: () => contents.map(content => header(content).join(' ')),
    }
  },

  'bw-chk'(gameData, scenario, size, quality) {
    const Chk = require('bw-chk')
    const sharp = require('sharp')
    sharp.concurrency(1)
    sharp.cache(false)
    const graphics = Chk.customFileAccess(async (name, optional) => {
      const file = `${gameData}/${name.replaceAll('\\', '/')}`
      if (fs.existsSync(file)) return fs.readFileSync(file)
      // bw-chk has the game's sprite names built in. Generated sprites are numbered, and all alike.
      return optional ? null : fs.readFileSync(name.endsWith('.grp') ? `${gameData}/unit/1.grp` : file)
    })
    async function run() {
      const map = new Chk(fs.readFileSync(scenario))
      const [width, height] = map.size.map(side => Math.round((side * Number(size)) / Math.max(...map.size)))
      return sharp(await map.image(graphics, width, height), { raw: { width, height, channels: 3 } })
        .jpeg({ quality: Number(quality), optimiseCoding: false })
        .toBuffer()
    }
    return { run, answer: async () => [(await run()).toString('base64')] }
  },
}

async function serve(name, ...parameters) {
  const peer = peers[name](...parameters)
  const replies = {
    async run() {
      await peer.run()
      return ''
    },
    answer: async () => (await peer.answer()).join('\t'),
    cpu() {
      const { user, system } = process.cpuUsage()
      return 1000 * (user + system)
    },
  }
  for await (const request of readline.createInterface({ input: process.stdin })) {
    console.log('%s', await replies[request]())
  }
}

serve(...process.argv.slice(2))
