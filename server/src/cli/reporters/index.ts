import { github, json, msbuild } from './lines';
import { sarif } from './sarif';
import { text } from './text';

export const REPORTERS = { text, json, sarif, github, msbuild };

export type ReportFormat = keyof typeof REPORTERS;
