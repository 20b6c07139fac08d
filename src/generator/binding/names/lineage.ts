import type { CApi } from '../../../capi/model';

/** A C type and its ancestors, as far as they are known. */
export function lineageOf(api: CApi, cType: string): string[] {
  const lineage = new Set<string>();
  for (let type: string | undefined = cType; type && !lineage.has(type); type = api.object(type)?.parent)
    lineage.add(type);
  return [...lineage];
}
