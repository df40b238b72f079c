// Preloaded into every measured process, to write its peak resident kilobytes to the benchmark's own pipe.
const { readFileSync, writeSync } = require('node:fs');

// On Linux, maxRSS starts at the size of the parent process.
const peak = () =>
  process.platform === 'linux'
    ? /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
    : String(process.resourceUsage().maxRSS);

process.on('exit', () => writeSync(3, peak()));
