import type { Diagram } from '../../api/doc';
import type { Link } from '../../api/link';
import type { Ids } from './ids';
import { childOf, childrenOf, childText, textOf, type Element } from './tree';

/** The graphs in Doxygen's XML, by element, with the option that asks for each. */
export const GRAPHS = {
  inheritancegraph: { option: 'CLASS_GRAPH', caption: 'Inheritance' },
  collaborationgraph: { option: 'COLLABORATION_GRAPH', caption: 'Collaboration' },
  incdepgraph: { option: 'INCLUDE_GRAPH', caption: 'Includes' },
  invincdepgraph: { option: 'INCLUDED_BY_GRAPH', caption: 'Included by' },
} as const;

/** The most nodes in a graph, as in Doxygen's default. A larger graph is unreadable. */
const MOST_NODES = 50;

const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;

/** Converts the graphs in the XML of a class or file into Graphviz's dot language. */
export function readGraphs(compound: Element, ids: Ids): Diagram[] {
  return Object.entries(GRAPHS).flatMap(([name, { caption }]): Diagram[] => {
    const nodes = childrenOf(childOf(compound, name), 'node')
      .sort((a, b) => Number(a.attributes['id']) - Number(b.attributes['id']))
      .slice(0, MOST_NODES);
    if (nodes.length < 2) return [];
    const shown = new Set(nodes.map((node) => node.attributes['id']));
    const references: Record<string, Link> = {};
    const lines = nodes.flatMap((node) => {
      const id = `n${node.attributes['id']}`;
      const { refid, external } = childOf(node, 'link')?.attributes ?? {};
      const link = ids.linkTo(refid, external);
      if (link) references[id] = link;
      const label = quoted(childText(node, 'label').replace(/^\/.*\//, ''));
      const edges = childrenOf(node, 'childnode')
        .filter((edge) => shown.has(edge.attributes['refid']))
        .map((edge) => {
          const style = edge.attributes['relation']?.endsWith('inheritance')
            ? 'arrowhead=empty'
            : 'style=dashed';
          const members = quoted(childrenOf(edge, 'edgelabel').map(textOf).join('\n'));
          return `${id} -> n${edge.attributes['refid']} [${style} label=${members}]`;
        });
      const look =
        refid === compound.attributes['id']
          ? ' style=filled'
          : link
            ? ` URL="\\ref ${id}" tooltip=${label}`
            : '';
      return [`${id} [label=${label}${look}]`, ...edges];
    });
    const style =
      'rankdir=BT; node [shape=box height=0.3 fontname=Helvetica fontsize=10]; edge [fontname=Helvetica fontsize=9]';
    return [
      {
        kind: 'diagram',
        language: 'dot',
        text: ['digraph {', style, ...lines, '}'].join('\n'),
        references,
        caption: [caption],
      },
    ];
  });
}
