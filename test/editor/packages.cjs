// A package's own switch, from before its restore to after.
const assert = require('node:assert/strict');
const vscode = require('vscode');
const { applyQuickFix, ask, eventually, expectProblems, open, uriOf } = require('./support.cjs');

const FAST = 'Contoso.Grid.UseFastLayout';
const TYPO = 'Contoso.Grid.UseFastLayuot';

async function write(files) {
  for (const [uri, content] of files) await vscode.workspace.fs.writeFile(uri, Buffer.from(content));
}

exports.findsSwitchOfPackage = async () => {
  const { assembly, reads } = await import('../support/assembly.mjs');
  const { project, template } = await import('../support/files.mjs');
  const { reference, references, restored } = await import('../support/packages.mjs');
  const inApp = name => uriOf(`service/Reports/${name}`);
  const { assets, binaries } = restored(
    { 'Contoso.Reports': '1.0.0' },
    {
      'Contoso.Reports/1.0.0': {},
      'Contoso.Grid/2.1.0': { 'lib/net8.0/Contoso.Grid.dll': assembly('Contoso.Grid', { get_IsFast: reads(FAST) }) },
    },
    { root: inApp('.packages').fsPath },
  );

  try {
    const files = { ...project(references(reference('Contoso.Reports', '1.0.0'))), ...template(`"${TYPO}": true`) };
    await write(Object.entries(files).map(([name, text]) => [inApp(name), text]));
    const document = await open('service/Reports/runtimeconfig.template.json');
    await expectProblems(document.uri, ['unknown-name']);

    await write(Object.entries(binaries).map(([path, bytes]) => [vscode.Uri.file(path), bytes]));
    await write([[inApp('obj/project.assets.json'), assets]]);
    await expectProblems(document.uri, ['misspelled-name']);
    await applyQuickFix(document, TYPO, 'Change to');
    await expectProblems(document.uri, []);

    await eventually(async () => {
      const { items } = await ask('CompletionItem', document, 'Grid.UseFastLayout');
      assert.ok(items.some(({ detail }) => detail === FAST));
    });
    const hovers = await ask('Hover', document, FAST);
    assert.match(hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join(), /Contoso\.Grid 2\.1\.0/);
    await document.save();
  } finally {
    await vscode.workspace.fs.delete(uriOf('service/Reports'), { recursive: true });
  }
};
