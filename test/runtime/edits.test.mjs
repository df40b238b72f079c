import { join } from 'node:path';
import { describe, inject } from 'vitest';
import { codeWorkspaces, readByRunning } from './edits/code.mjs';
import { msbuildWorkspaces, readWithSdk } from './edits/msbuild.mjs';
import { proveEdits, SEED } from './edits/proof.mjs';
import { readWithHost, runtimeconfigWorkspaces } from './edits/runtimeconfig.mjs';

const folder = name => join(inject('scratch'), 'edits', name);

describe('edits to runtimeconfig.json, as the host reads them', () => {
  proveEdits({ workspaces: runtimeconfigWorkspaces(SEED, 20), read: readWithHost(folder('host')) });
});

describe('edits to projects and templates, as the SDK builds them', () => {
  proveEdits({ workspaces: msbuildWorkspaces(SEED, 12), read: readWithSdk(folder('sdk')) });
});

describe('edits to code, compiled and run', () => {
  proveEdits({ workspaces: codeWorkspaces(SEED, 9), read: readByRunning(folder('code')) });
});
