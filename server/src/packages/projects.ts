import type { Build } from '../msbuild/build';
import type { Dependencies } from '../msbuild/dependencies';
import { compareVersions } from '../runtime/version';

export interface ProjectSources {
  buildsOf(project: string): readonly Build[];
  dependenciesOf(build: Build): Dependencies;
}

export interface Part {
  readonly build: Build;
  /** False if the way to it leads through a condition that can't be decided. */
  readonly isCertain: boolean;
}

/** A build, and then the builds of all the projects that become part of it. */
export function partsOf(root: Build, projects: ProjectSources): { parts: Part[]; hasGaps: boolean } {
  const parts: Part[] = [{ build: root, isCertain: true }];
  const reached = new Map([[root.project, true]]);
  let hasGaps = false;
  for (const { build, isCertain: isParentCertain } of parts) {
    const { privateProjects, uncertainProjects } = projects.dependenciesOf(build);
    for (const project of build.references) {
      const isCertain = isParentCertain && !uncertainProjects.has(project.toLowerCase());
      const isNew = reached.get(project) === undefined || (isCertain && !reached.get(project));
      if (!isNew || (build !== root && privateProjects.has(project.toLowerCase()))) continue;
      reached.set(project, isCertain);
      const nearest = nearestBuild(projects.buildsOf(project), root);
      if (nearest) parts.push({ build: nearest, isCertain });
      else hasGaps = true;
    }
  }
  return { parts, hasGaps };
}

const standardOf = ({ moniker }: Build): string | undefined => /^netstandard([\d.]+)$/i.exec(moniker ?? '')?.[1];

/** The target that NuGet picks: the newest that fits on the same runtime, or else the newest .NET Standard. */
function nearestBuild(builds: readonly Build[], consumer: Build): Build | undefined {
  if (builds.length < 2) return builds[0];
  const wanted = consumer.target;
  const versionOf = (build: Build) => build.target?.version ?? standardOf(build) ?? '0';
  const fitting = builds.filter(
    ({ target }) =>
      target &&
      target.runtime === wanted?.runtime &&
      compareVersions(target.version, wanted.version) <= 0 &&
      (!target.platform || target.platform === wanted.platform),
  );
  // .NET Framework stops at .NET Standard 2.0.
  const newestStandard = standardOf(consumer) ?? (wanted?.runtime === 'core' ? '2.1' : '2.0');
  const standard = builds.filter(build => standardOf(build) && compareVersions(versionOf(build), newestStandard) <= 0);
  const hasPlatform = (build: Build) => Number(build.target?.platform !== undefined);
  return (fitting.length > 0 ? fitting : standard)
    .sort((a, b) => compareVersions(versionOf(a), versionOf(b)) || hasPlatform(a) - hasPlatform(b))
    .at(-1);
}
