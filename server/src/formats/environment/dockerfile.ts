import type { Arg, Env, From, Instruction, Property } from 'dockerfile-ast';
import { lazy } from '../../collections/caching';
import { folderOf } from '../../files/paths';
import type { Environment, VariableSetting } from '../../model/environment';
import { Lines, type Position } from '../../text/lines';
import { span, type Span } from '../../text/span';
import { isWindowsDockerfile, programOfDockerfile, runtimeVersionOf } from './programs';
import { lastOfEach, mentionsVariables, settingAt, type EnvironmentFile, type FileEnvironments } from './reader';
import { shellSettings } from './shell';
import { valueOfWord } from './words';

const library = lazy(() => require('dockerfile-ast') as typeof import('dockerfile-ast'));

interface Stage {
  readonly name: string | undefined;
  readonly version: string | undefined;
  /** What ENV sets, here and in the stages that this one is built from. */
  readonly settings: VariableSetting[];
  /** What ARG and RUN set, which only the build sees. */
  readonly duringBuild: VariableSetting[];
}

/** Each stage is an environment, and the last one is the image. */
export function readDockerfile(file: EnvironmentFile): FileEnvironments {
  const { path, text } = file;
  const { stages, beforeStages } = new StageReader(file).read();
  const system = isWindowsDockerfile(text) ? 'windows' : 'unix';
  const program = { name: programOfDockerfile(text), folder: folderOf(path) };
  const environments = stages.map(({ name, version, settings }, index): Environment => {
    const isDefault = index === stages.length - 1;
    return { name, settings, system, version, isDefault, program: isDefault ? program : undefined };
  });
  const duringBuild = [beforeStages, ...stages].flatMap(stage => stage.duringBuild);
  return { environments: [{ settings: duringBuild, system }, ...environments] };
}

class StageReader {
  private readonly lines: Lines;
  private readonly beforeStages: Stage = { name: undefined, version: undefined, settings: [], duringBuild: [] };
  private readonly stages: Stage[] = [];
  private readonly named = new Map<string | undefined, Stage>();
  /** The defaults of the arguments that a FROM line can use. */
  private readonly defaults = new Map<string, string>();
  /** A second ENV is a duplicate only if nothing ran since the first. */
  private scope = 0;

  constructor(private readonly file: EnvironmentFile) {
    this.lines = new Lines(file.text);
  }

  read(): { stages: readonly Stage[]; beforeStages: Stage } {
    for (const instruction of library().DockerfileParser.parse(this.file.text).getInstructions()) this.add(instruction);
    return { stages: this.stages, beforeStages: this.beforeStages };
  }

  private add(instruction: Instruction): void {
    const stage = this.stages.at(-1) ?? this.beforeStages;
    const { Arg, Env, From } = library();
    if (!(instruction instanceof Env)) this.scope++;
    if (instruction instanceof From) this.begin(instruction);
    if (instruction instanceof Env) {
      // Without FROM the file is a part of another, or is still being written.
      const settings = stage === this.beforeStages ? stage.duringBuild : stage.settings;
      for (const setting of this.assignments(instruction)) settings.push(setting);
    }
    if (instruction instanceof Arg) this.addArguments(instruction, stage);
    if (instruction.getKeyword() === 'RUN' && mentionsVariables(instruction.getTextContent())) {
      const code = span(this.spanOf(instruction.getInstructionRange()).end, this.spanOf(instruction.getRange()).end);
      const statement = this.spanOf(instruction.getRange()).start;
      for (const setting of shellSettings(this.file, code)) stage.duringBuild.push({ ...setting, statement });
    }
  }

  private begin(from: From): void {
    const written = from.getArguments()[0]?.getValue() ?? '';
    const image = written.replace(/\$\{?(\w+)\}?/g, (whole, name: string) => this.defaults.get(name) ?? whole);
    const base = this.named.get(image.toLowerCase());
    const stage = {
      name: from.getBuildStage() ?? undefined,
      // A build can give an argument another value, so only a tag that is written out counts.
      version: base?.version ?? runtimeVersionOf(written),
      settings: lastOfEach(base?.settings ?? []),
      duringBuild: [],
    };
    this.stages.push(stage);
    this.named.set(stage.name?.toLowerCase(), stage);
  }

  private addArguments(instruction: Arg, stage: Stage): void {
    for (const setting of this.assignments(instruction)) stage.duringBuild.push({ ...setting, scope: undefined });
    if (stage !== this.beforeStages) return;
    for (const each of instruction.getProperties()) this.defaults.set(each.getName(), each.getValue() ?? '');
  }

  private assignments(instruction: Env | Arg): VariableSetting[] {
    const place = { statement: this.spanOf(instruction.getRange()).start, scope: this.scope };
    return instruction.getProperties().flatMap((property: Property) => {
      const range = property.getValueRange();
      if (!range) return [];
      const value = { ...valueOfWord(this.file.text, this.spanOf(range)), text: property.getValue() ?? undefined };
      return settingAt(this.file, this.spanOf(property.getNameRange()), value, place);
    });
  }

  private spanOf({ start, end }: { start: Position; end: Position }): Span {
    return span(this.lines.startOf(start.line) + start.character, this.lines.startOf(end.line) + end.character);
  }
}
