import { dotnetConfig } from './dotnet-config';
import { environment } from './environment';
import type { Format } from './format';
import { msbuild } from './msbuild';
import { registry } from './registry';
import { runtimeconfig } from './runtimeconfig';
import { source } from './source';

const FORMATS: readonly Format[] = [source, msbuild, dotnetConfig, runtimeconfig, registry, environment];

export const formatFor = (fileName: string): Format | undefined => FORMATS.find(format => format.matches(fileName));
