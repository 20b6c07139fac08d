import type { Inline } from '../../api/doc';
import { plainText } from '../../api/doc-walk';
import { anchorOf, pageOf, type Link } from '../../api/link';
import type { Api } from '../../api/model';
import { joinName } from '../../api/names';
import { firstOfEach } from '../../api/order';
import { urlOf, type Release, type Releases } from './release';

/** Any node of the API model, seen as a possible link or holder of links. */
interface Linking extends Partial<Link> {
  key?: string;
  qualifiedName?: string;
  children?: Inline[];
}

/**
 * Points the links in `api` at the site's newest release of each dependency. Also adds the libraries that depend on
 * `api`'s library to `api.dependencies`, so that class pages can list subclasses and guides from those libraries.
 */
export function linkToNeighbours(api: Api, { newestByName }: Releases): void {
  const targets = new Map<string | undefined, Release>();
  for (const dependency of api.dependencies) {
    const target = newestByName.get(dependency.name);
    if (!target) continue;
    dependency.url = urlOf(target);
    targets.set(dependency.name, target);
  }
  const visit = (node: Linking, holder?: Linking): void => {
    const target = targets.get(node.library);
    if (target && node.address) node.address = addressIn(target, node.address, node, holder);
    for (const value of Object.values(node))
      if (typeof value === 'object' && value !== null) visit(value, node);
  };
  if (targets.size > 0) visit([api.symbols, api.dependencies] as Linking);

  const { name } = api.library;
  const dependents = [...newestByName.values()].filter(
    ({ library, dependencies }) =>
      library.name !== name && !targets.has(library.name) && dependencies.some((each) => each.name === name),
  );
  // Take only one major version of each library: gtkmm-3.0 and gtkmm-4.0 together would list most subclasses twice.
  for (const other of firstOfEach(dependents, ({ family }) => family)) {
    api.dependencies.push({ name: other.library.name, url: urlOf(other), symbols: [...other.outline] });
  }
}

/**
 * Finds a linked symbol's address in the release `target`. The link's own `address` may not exist there, if it was made
 * from another version of that library or by another version of Doxygen. The symbol is then looked up by key or by
 * name. Failing that, returns the address's page, or an empty address if the page is gone too.
 */
function addressIn(target: Release, address: string, node: Linking, holder: Linking | undefined): string {
  const [page, anchor] = [pageOf({ address }), anchorOf({ address })];
  const anchors = target.anchorsByPage.get(page);
  if (anchor === '' ? target.files.has(page) : anchors?.has(anchor)) return address;
  const written = /[\w~]+(?=(?:\(.*)?$)/.exec(plainText(node.children ?? []))?.[0];
  const owner = target.outline.find((symbol) => symbol.address === page)?.qualifiedName;
  const isTypeName = holder !== undefined && 'text' in holder;
  const name = (isTypeName ? holder : node).qualifiedName ?? (owner && written && joinName(owner, written));
  return (
    (node.key && target.addressByKey.get(node.key)) ||
    (name && target.addressByName.get(name)) ||
    (anchors ? page : '')
  );
}
