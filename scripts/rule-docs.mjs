// Writes docs/rules.md from the rule modules.
import { writeFile } from 'node:fs/promises';
import { loadSource } from './load-source.mjs';

const { RULES, rulesPage } = await loadSource('rules/index.ts', 'rules/engine/documentation.ts');
await writeFile('docs/rules.md', rulesPage(RULES));
