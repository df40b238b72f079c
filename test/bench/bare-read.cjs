// The floor for `check`: walks the working folder, reads the same files as text, and prints their number.
const { readdirSync, readFileSync } = require('node:fs');

const READ =
  /\.(csx?|vb|fsx?|(cs|vb|fs)proj|props|targets|pubxml|config|reg|ya?ml|sh|psm?1|cmd|bat|env)$|^Dockerfile|(runtimeconfig(\.template)?|launch(Settings)?|\.run)\.json$/i;

function readAll(folder) {
  let files = 0;
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) {
      if (!/^(bin|obj|artifacts|\.git)$/.test(entry.name)) files += readAll(path);
    } else if (READ.test(entry.name)) {
      readFileSync(path, 'utf8');
      files++;
    }
  }
  return files;
}

console.log(readAll(process.cwd()));
