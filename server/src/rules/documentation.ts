import type { Rule } from './rule';

const LANGUAGES: Readonly<Record<string, string>> = { json: 'jsonc', reg: 'ini' };

export const describeSeverity = ({ severity, severityNote }: Rule): string =>
  severityNote ? `${severity}; ${severityNote}` : severity;

/** A rule's page, below a heading of the given level. */
export function ruleMarkdown(rule: Rule, level: number): string {
  const examples = Object.entries(rule.example.files).map(([name, text]) => {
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
