import type { Rule } from './engine/rule';

export const ambiguousNumber: Rule = {
  id: 'ambiguous-number',
  severity: 'warning',
  summary: '.NET reads bare digits as hexadecimal, and the decimal reading would work too.',
  why: "The runtime's own environment variables are always hexadecimal, so a heap limit of 209715200 is 8 GiB, not 200 MiB. Bare digits can also be hexadecimal on purpose, so the finding shows both readings.",
  example: { files: { Dockerfile: 'FROM base\nENV DOTNET_GCHeapHardLimitPercent=50' } },
  fix: 'Quick fixes write either reading with `0x`.',
};
