import { cached } from '../../collections/caching';
import { fileNameOf, folderOf, resolvePath } from '../../files/paths';
import type { Environment, OperatingSystem } from '../../model/environment';
import {
  childNamed,
  mergedPairs,
  parseYaml,
  resolved,
  textOf,
  type YamlMap,
  type YamlNode,
} from '../../syntax/yaml/tree';
import { slice } from '../../text/span';
import { tooDeep } from '../limits';
import { namesWindows, programNamedIn, runtimeVersionOf } from './programs';
import { mentionsVariables, type EnvironmentFile, type FileEnvironments } from './reader';
import { shellSettings } from './shell';
import { powerShellSettings } from './windows-scripts';
import { YamlSettings, type BareValues } from './yaml-settings';

/** `env`, `environment`, `variables`, and what charts and extensions make of them: `extraEnvVars`, `x-common-env`. */
const HOLDS_VARIABLES = /(^|[-_.])(env|ENV|variables)|Env|Variables|^literals$/;
const HOLDS_SCRIPT = /^(run|script|bash|pwsh|powershell)$/;
const NAMES_MACHINE = /^[ \t-]*(runs-on|vmImage|os|image|platform|[\w.]*kubernetes\.io\/os):.*/gm;

/** A map, and the keys that lead to it. */
interface Place {
  readonly map: YamlMap;
  readonly keys: readonly string[];
  /** The service or job that holds it, or else its document. */
  readonly unit: YamlNode;
}

/** Compose, Kubernetes, Helm and CI files. Their shape shows what they are, since their names do not. */
export function readYaml(file: EnvironmentFile): FileEnvironments {
  const { roots, tooDeepAt } = parseYaml(file.text);
  if (tooDeepAt !== undefined) return { environments: [], diagnostics: [tooDeep(tooDeepAt)] };
  const settings = new YamlSettings(file);
  return { environments: roots.flatMap(root => new DocumentReader(file, root, settings).environments()) };
}

/** Whether a service or container may have `build` or `env_file`. This spares parsing most CI files. */
export const mayNameImageOrEnvFile = (text: string): boolean =>
  /(services|containers)["']?\s*:/i.test(text) && /\b(build|env_file)["']?\s*:/.test(text);

function* placesIn(node: YamlNode | undefined, keys: readonly string[], outer: YamlNode): Generator<Place> {
  if (node?.kind === 'list') for (const item of node.items) yield* placesIn(item, keys, outer);
  if (node?.kind !== 'map') return;
  const unit = keys.length === 2 && /^(services|jobs)$/.test(keys[0] ?? '') ? node : outer;
  yield { map: node, keys, unit };
  for (const { key, value } of node.pairs) {
    if (value?.kind === 'map' || value?.kind === 'list') yield* placesIn(value, [...keys, key.text], unit);
  }
}

class DocumentReader {
  private readonly systems = new Map<YamlNode, OperatingSystem | undefined>();
  private readonly kind: string | undefined;
  private readonly isCompose: boolean;
  /** Azure Pipelines and AppVeyor read every scalar as a string. */
  private readonly keepsText: boolean;

  constructor(
    private readonly file: EnvironmentFile,
    private readonly root: YamlNode,
    private readonly settings: YamlSettings,
  ) {
    const has = (...names: string[]) => names.some(name => childNamed(root, name));
    const isList = (name: string) => childNamed(root, name)?.kind === 'list';
    const fileName = fileNameOf(file.path);
    this.kind = has('apiVersion') ? textOf(childNamed(root, 'kind')) : undefined;
    this.isCompose = childNamed(root, 'services')?.kind === 'map';
    this.keepsText =
      /azure|pipeline|appveyor/i.test(fileName) ||
      (!/gitlab/i.test(file.path) && (has('pool', 'trigger', 'variables') || ['steps', 'jobs', 'stages'].some(isList)));
  }

  environments(): Environment[] {
    const environments = [...placesIn(this.root, [], this.root)].flatMap(place => [
      ...this.declaredIn(place),
      ...this.scriptsIn(place),
    ]);
    // A chart's helper holds a bare list, which its templates include under `env`.
    const fragment = this.root.kind === 'list' ? this.settings.of(this.root, 'converted') : [];
    return fragment.length > 0 ? [{ settings: fragment }, ...environments] : environments;
  }

  private declaredIn(place: Place): Environment[] {
    const { map, keys, unit } = place;
    const isService = this.isCompose && map === unit && keys.length === 2;
    const isContainer = /containers$/i.test(keys.at(-1) ?? '');
    const isData = (key: string) => this.kind === 'ConfigMap' && keys.length === 0 && key === 'data';
    const isRefused = this.kind !== undefined && (isContainer || this.kind === 'ConfigMap');
    const bare: BareValues = isRefused ? 'refused' : this.keepsText ? 'kept' : 'converted';
    const settings = (isService || isContainer ? mergedPairs(map) : map.pairs)
      .filter(({ key }) => HOLDS_VARIABLES.test(key.text) || isData(key.text))
      .flatMap(({ value }) => this.settings.of(value, bare));
    if (settings.length === 0 && !isService) return [];

    const system = this.systemOf(unit);
    const name = isService ? keys.at(-1) : (textOf(childNamed(map, 'name')) ?? keys.at(-1));
    // Azure Pipelines hands on its `variables` in upper case, so no spelling there is right on Linux.
    if (this.keepsText && system === 'unix' && childNamed(map, 'variables')) return [{ name, settings }];
    if (!isService && !isContainer) return [{ name, settings, system }];
    return [{ name, settings, system, ...this.containerFacts(map) }];
  }

  /** The image, the files and the program of a compose service or a Kubernetes container. */
  private containerFacts(map: YamlMap): Partial<Environment> {
    const folder = folderOf(this.file.path);
    const listed = (name: string) => {
      const node = resolved(childNamed(map, name));
      const items = node?.kind === 'list' ? node.items : [node];
      return items.flatMap(item => textOf(item) ?? textOf(childNamed(item, 'path')) ?? []);
    };
    const build = childNamed(map, 'build');
    const context = resolvePath(folder, textOf(build) ?? textOf(childNamed(build, 'context')) ?? '.');
    const dockerfile = resolvePath(context, textOf(childNamed(build, 'dockerfile')) ?? 'Dockerfile');
    const command = ['entrypoint', 'command', 'args'].flatMap(listed).join(' ');
    return {
      version: runtimeVersionOf(textOf(childNamed(map, 'image')) ?? ''),
      image: build && { path: dockerfile, stage: textOf(childNamed(build, 'target')) },
      envFiles: listed('env_file').map(path => resolvePath(folder, path)),
      program: { name: programNamedIn(command), folder: build ? undefined : folder },
    };
  }

  /** The assignments in the scripts of a CI step. */
  private scriptsIn({ map, unit }: Place): Environment[] {
    const { file } = this;
    return map.pairs.flatMap(({ key, value }) => {
      if (!HOLDS_SCRIPT.test(key.text)) return [];
      const settings = (value?.kind === 'list' ? value.items : [value]).flatMap(script => {
        if (script?.kind !== 'scalar' || !mentionsVariables(script.text)) return [];
        const isVerbatim = script.style === 'literal' || slice(file.text, script.span) === script.text;
        if (!isVerbatim || script.style === 'quoted') return [];
        return [...shellSettings(file, script.span), ...powerShellSettings(file, script.span)];
      });
      return settings.length > 0 ? [{ settings, system: this.systemOf(unit) }] : [];
    });
  }

  /** A container is a Linux one unless something says otherwise. A CI job could run anywhere. */
  private systemOf(unit: YamlNode): OperatingSystem | undefined {
    return cached(this.systems, unit, () => {
      const machines = slice(this.file.text, unit.span).match(NAMES_MACHINE)?.join() ?? '';
      const namesUnix = /ubuntu|linux|macos/i.test(machines);
      if (namesWindows(machines)) return namesUnix ? undefined : 'windows';
      const isContainer = this.isCompose || this.kind !== undefined;
      return isContainer || (namesUnix && !machines.includes('${{')) ? 'unix' : undefined;
    });
  }
}
