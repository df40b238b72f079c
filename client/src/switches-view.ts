import {
  Range,
  ThemeColor,
  ThemeIcon,
  TreeItem,
  TreeItemCollapsibleState,
  Uri,
  workspace,
  type Command,
  type Event,
  type TreeDataProvider,
} from 'vscode';
import {
  OverviewRequest,
  type OverviewProject,
  type OverviewRow,
  type OverviewTarget,
  type SourcePosition,
} from '../../server/src/lsp/protocol';
import { fileNameOf } from './labels';
import type { Server } from './server';

/** With more projects than this, an open tree is too long to scan. */
const MOST_EXPANDED = 5;
/** About as many characters as the side bar shows at its default width. */
const LABEL_WIDTH = 29;
const SHORTEST_NAME = 16;

const { Collapsed, Expanded, None } = TreeItemCollapsibleState;

/** The icons of the Problems panel. */
const SEVERITY_ICONS = {
  error: new ThemeIcon('error', new ThemeColor('problemsErrorIcon.foreground')),
  warning: new ThemeIcon('warning', new ThemeColor('problemsWarningIcon.foreground')),
  info: new ThemeIcon('info', new ThemeColor('problemsInfoIcon.foreground')),
  hint: undefined,
};

export class Node extends TreeItem {
  constructor(
    label: string,
    readonly children: readonly Node[],
    properties: Partial<TreeItem>,
  ) {
    super(label, children.length > 0 ? Expanded : None);
    Object.assign(this, properties);
  }
}

export class RowNode extends Node {
  constructor(
    readonly project: string,
    readonly row: OverviewRow,
    label = labelOf(row),
  ) {
    const { name, value = 'unknown', state, isInsecure, source, provenance, diagnostic } = row;
    const marks = [...(state === 'effective' ? [] : [state]), ...(isInsecure ? ['insecure'] : [])];
    super(
      label,
      row.overridden.map(loser => new RowNode(project, loser, loser.value)),
      {
        description: [...marks, source].join(' · '),
        tooltip: [`${name} = ${value}, ${provenance}`, ...(diagnostic ? [diagnostic.message] : [])].join('\n\n'),
        iconPath: iconOf(row),
        contextValue: [
          'switch',
          ...(row.canChange ? ['changeable'] : []),
          ...(row.canRemove ? ['removable'] : []),
        ].join(),
        command: row.at && goTo(row.at),
      },
    );
  }
}

/** For each project and target: what people set, what each environment changes, and then, folded, the defaults. */
export class SwitchesView implements TreeDataProvider<Node> {
  readonly onDidChangeTreeData: Event<void>;

  constructor(private readonly server: Server) {
    this.onDidChangeTreeData = server.onDidChange;
  }

  getTreeItem(node: Node): TreeItem {
    return node;
  }

  async getChildren(node?: Node): Promise<Node[]> {
    if (node) return [...node.children];
    const projects = await this.server.request(OverviewRequest, {});
    const inUse = projects.filter(({ targets }) =>
      targets.some(({ settings, environments }) => settings.length + environments.length > 0),
    );
    const others = projects.filter(project => !inUse.includes(project));
    return [
      ...inUse.map(project => projectNode(project, inUse.length <= MOST_EXPANDED)),
      ...others.map(project => projectNode(project, projects.length === 1)),
    ];
  }
}

function projectNode({ uri, targets }: OverviewProject, isExpanded: boolean): Node {
  const resourceUri = Uri.parse(uri);
  // A level for a lone target would only take width from the rows.
  const children = targets.flatMap(target =>
    targets.length === 1
      ? rowsOf(uri, target)
      : new Node(target.name, rowsOf(uri, target), { iconPath: new ThemeIcon('target') }),
  );
  return new Node(fileNameOf(resourceUri), children, {
    // VS Code remembers the folding by id, and a project should unfold when it gets its first setting.
    id: `${uri} ${isExpanded}`,
    resourceUri,
    description: targets.map(({ name }) => name).join(', '),
    tooltip: workspace.asRelativePath(resourceUri),
    iconPath: new ThemeIcon('project'),
    contextValue: 'project',
    collapsibleState: children.length === 0 ? None : isExpanded ? Expanded : Collapsed,
  });
}

function rowsOf(project: string, { settings, defaults, environments }: OverviewTarget): Node[] {
  const nodesOf = (rows: readonly OverviewRow[]) => rows.map(row => new RowNode(project, row));
  const folded = new Node('SDK and target defaults', nodesOf(defaults), {
    description: String(defaults.length),
    iconPath: new ThemeIcon('layers'),
    collapsibleState: Collapsed,
  });
  const byEnvironment = environments.map(
    each =>
      new Node(each.name, nodesOf(each.settings), {
        description: 'environment',
        iconPath: new ThemeIcon('server-environment'),
      }),
  );
  return [...nodesOf(settings), ...byEnvironment, ...(defaults.length > 0 ? [folded] : [])];
}

/** A long name gives up its middle, so that the value stays in view. */
function labelOf({ shortName: name, value = 'unknown' }: OverviewRow): string {
  const room = Math.max(SHORTEST_NAME, LABEL_WIDTH - ` = ${value}`.length);
  if (name.length <= room) return `${name} = ${value}`;
  // The ellipsis is as wide as two letters.
  const half = Math.floor((room - 3) / 2);
  return `${name.slice(0, half)}…${name.slice(-half)} = ${value}`;
}

function iconOf({ diagnostic, state, isInsecure }: OverviewRow): ThemeIcon {
  const plainIcon = state !== 'effective' ? 'circle-slash' : isInsecure ? 'unlock' : 'symbol-boolean';
  return (diagnostic && SEVERITY_ICONS[diagnostic.severity]) ?? new ThemeIcon(plainIcon);
}

function goTo({ uri, line, character }: SourcePosition): Command {
  const selection = new Range(line, character, line, character);
  return { title: 'Go to Setting', command: 'vscode.open', arguments: [Uri.parse(uri), { selection }] };
}
