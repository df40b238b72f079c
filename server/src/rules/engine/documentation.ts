import type { Rule } from './rule';

const LANGUAGES: Readonly<Record<string, string>> = { json: 'jsonc', reg: 'ini', Dockerfile: 'dockerfile' };

const describeSeverity = ({ severity, severityNote }: Rule): string =>
  severityNote ? `${severity}; ${severityNote}` : severity;

/** A rule's page, below a heading of the given level. */
export function ruleMarkdown(rule: Rule, level: number): string {
  const examples = Object.entries(rule.example?.files ?? {}).map(([name, text]) => {
    const language = LANGUAGES[name.slice(name.lastIndexOf('.') + 1)] ?? 'xml';
    return `\`${name}\`:\n\n\`\`\`${language}\n${text}\n\`\`\``;
  });
  const blocks = [
    `${'#'.repeat(level)} ${rule.id}`,
    `${rule.summary} Default: ${describeSeverity(rule)}.`,
    rule.why,
    ...examples,
    `**Fix.** ${rule.fix}`,
  ];
  return `${blocks.join('\n\n')}\n`;
}

/** All of docs/rules.md. */
export function rulesPage(rules: readonly Rule[]): string {
  const sorted = rules.toSorted((a, b) => a.id.localeCompare(b.id, 'en'));
  const rows = sorted.map(rule => `| [${rule.id}](#${rule.id}) | ${describeSeverity(rule)} | ${rule.summary} |`);
  return [
    '<!-- Generated from server/src/rules by `npm run docs:rules`. -->\n',
    '# Rules\n',
    'One mistake gives one finding. [Configuration](configuration.md) says how to change a severity or silence a finding.\n',
    ['| Rule | Default | Means |', '| --- | --- | --- |', ...rows, ''].join('\n'),
    ...sorted.map(rule => ruleMarkdown(rule, 2)),
  ].join('\n');
}
