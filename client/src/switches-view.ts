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
import { METHODS, type OverviewProject, type OverviewSwitch, type SourceLine } from '../../server/src/lsp/protocol';
import type { Server } from './server';

/** With more projects than this, an open tree is too long to scan. */
const MOST_EXPANDED = 5;

export class Node extends TreeItem {
  constructor(
    label: string,
    readonly children: readonly Node[],
    properties: Partial<TreeItem>,
  ) {
    super(label, children.length > 0 ? TreeItemCollapsibleState.Expanded : TreeItemCollapsibleState.None);
    Object.assign(this, properties);
  }
}

/** Project, target, switch, and the values that the switch's own beat. */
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
    const projects = await this.server.request<OverviewProject[]>(METHODS.overview);
    return projects.map(project => projectNode(project, projects.length <= MOST_EXPANDED));
  }
}

function projectNode({ uri, targets }: OverviewProject, isExpanded: boolean): Node {
  const resourceUri = Uri.parse(uri);
  const children = targets.map(({ name, switches }) => {
    // What someone chose matters more than what an old target implies.
    const defaults = switches.filter(
      ({ origin, at, overridden }) => origin === 'default' && !at && overridden.length === 0,
    );
    const collapsed = {
      description: String(defaults.length),
      iconPath: new ThemeIcon('history'),
      collapsibleState: TreeItemCollapsibleState.Collapsed,
    };
    const nodes = switches.filter(item => !defaults.includes(item)).map(switchNode);
    if (defaults.length > 0) nodes.push(new Node(`Defaults for ${name}`, defaults.map(switchNode), collapsed));
    return new Node(name, nodes, {
      iconPath: new ThemeIcon('target'),
      description: nodes.length === 0 ? 'no switches' : '',
    });
  });
  return new Node(resourceUri.path.slice(resourceUri.path.lastIndexOf('/') + 1), children, {
    id: uri,
    resourceUri,
    tooltip: workspace.asRelativePath(resourceUri),
    iconPath: new ThemeIcon('project'),
    contextValue: 'project',
    collapsibleState: isExpanded ? TreeItemCollapsibleState.Expanded : TreeItemCollapsibleState.Collapsed,
  });
}

function switchNode({
  name,
  value = 'unknown',
  origin,
  provenance,
  isInsecure,
  isUnread,
  at,
  overridden,
}: OverviewSwitch): Node {
  const losers = overridden.map(
    loser =>
      new Node(loser.value, [], {
        description: `${loser.isIgnored ? 'ignored' : 'overridden'} · ${loser.source}`,
        iconPath: new ThemeIcon('circle-slash'),
        command: goTo(loser.at),
      }),
  );
  const marks = [...(isInsecure ? ['insecure'] : []), ...(isUnread ? ['not read'] : [])];
  const warning = new ThemeColor('problemsWarningIcon.foreground');
  return new Node(name, losers, {
    description: [value, ...marks, origin].join(' · '),
    tooltip: `${name} is ${value} ${provenance}`,
    iconPath: isInsecure
      ? new ThemeIcon('unlock', warning)
      : isUnread
        ? new ThemeIcon('circle-slash', warning)
        : new ThemeIcon('symbol-boolean'),
    command: goTo(at),
  });
}

function goTo(at: SourceLine | undefined): Command | undefined {
  const selection = at && new Range(at.line, at.character, at.line, at.character);
  return at && { title: 'Go to Setting', command: 'vscode.open', arguments: [Uri.parse(at.uri), { selection }] };
}
