import path from 'node:path';
import ts from 'typescript';

/** What callers give (`in`) may gain no required part. What they get (`out`) may lose none. */
type Flow = 'in' | 'out';
const opposite = (flow: Flow): Flow => (flow === 'in' ? 'out' : 'in');

/**
 * What a program that was written against the exports of `oldFile` would miss in those of `newFile`.
 * Types are compared by shape. A union may grow, as when there is a new diagnostic code.
 */
export function breaks(oldFile: string, newFile: string): string[] {
  const program = ts.createProgram([oldFile, newFile], {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.CommonJS,
    lib: ['lib.es2023.d.ts'],
    types: ['node'],
    typeRoots: [path.resolve(__dirname, '../../node_modules/@types')],
    esModuleInterop: true,
  });
  const checker = program.getTypeChecker();
  const verdicts = new Map<ts.Type, Map<ts.Type, Partial<Record<Flow, string[]>>>>();
  const partsOf = (type: ts.Type) => (type.isUnion() ? type.types : [type]);
  const isObject = (type: ts.Type) => (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0;
  const isOptional = (symbol: ts.Symbol) => (symbol.flags & ts.SymbolFlags.Optional) !== 0;
  const isForeign = ({ symbol }: ts.Type) =>
    /node_modules/.test(symbol?.declarations?.[0]?.getSourceFile().fileName ?? '');
  const membersOf = (type: ts.Type) =>
    type.getProperties().filter(({ name, valueDeclaration: declared }) => {
      const isPrivate =
        declared && ts.getCombinedModifierFlags(declared) & ts.ModifierFlags.NonPublicAccessibilityModifier;
      return !isPrivate && name !== 'prototype';
    });
  const below = (name: string, found: string[]) => found.map((fault) => name + fault);

  function compare(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    if (old === now) return [];
    const byNew = verdicts.get(old) ?? verdicts.set(old, new Map()).get(old);
    const known = byNew.get(now) ?? byNew.set(now, {}).get(now);
    if (known[flow]) return known[flow];
    // A type may contain itself.
    known[flow] = [];
    const mayBeAbsent = (type: ts.Type) => partsOf(type).some(({ flags }) => flags & ts.TypeFlags.Undefined);
    const lost = flow === 'out' && mayBeAbsent(now) && !mayBeAbsent(old) ? [' may now be undefined'] : [];
    const changed = partsOf(old).flatMap((part) => {
      const tries = partsOf(now).map((candidate) => comparePart(part, candidate, flow));
      return tries.find((faults) => faults.length === 0) ?? tries.at(-1);
    });
    return (known[flow] = [...lost, ...changed]);
  }

  function comparePart(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    const differs = () => [` is no longer ${checker.typeToString(old)}`];
    if (!isObject(old) || !isObject(now)) {
      const isSame =
        checker.isTypeAssignableTo(old, now) || checker.typeToString(old) === checker.typeToString(now);
      return isSame || old.flags & ts.TypeFlags.Void ? [] : differs();
    }
    // A mapped type such as Pick has a target too, but is compared by its members.
    const isGeneric = ((old as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference) !== 0;
    if (checker.isTupleType(old) || (isForeign(old) && isGeneric)) {
      const [before, after] = [old, now].map(
        (type) => checker.getTypeArguments(type as ts.TypeReference) ?? [],
      );
      if ((old as ts.TypeReference).target !== (now as ts.TypeReference).target) return differs();
      return before.flatMap((argument, at) => below('[]', compare(argument, after[at], flow)));
    }
    // Only gmmdoc makes instances of its classes.
    const way = old.isClass() ? 'out' : flow;
    return [...compareMembers(old, now, way), ...compareCalls(old, now, way)];
  }

  function compareMembers(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    const demanded = membersOf(now).filter((member) => {
      const earlier = old.getProperty(member.name);
      return flow === 'in' && !isOptional(member) && (!earlier || isOptional(earlier));
    });
    // A function may ask less of a value that gmmdoc made, but no option may go.
    const mayShrink = flow === 'in' && old.isClassOrInterface() && !old.symbol.name.endsWith('Options');
    return membersOf(old)
      .filter(({ name }) => !mayShrink || now.getProperty(name))
      .flatMap((member) => {
        const later = now.getProperty(member.name);
        const typeOf = (symbol: ts.Symbol) => checker.getTypeOfSymbol(symbol);
        return below(`.${member.name}`, later ? compare(typeOf(member), typeOf(later), flow) : [' is gone']);
      })
      .concat(demanded.map(({ name }) => `.${name} is now required`));
  }

  function compareCalls(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    const [before, after] = [old, now].map(
      (type) => [...type.getCallSignatures(), ...type.getConstructSignatures()][0],
    );
    if (!before || !after) return before ? [' cannot be called'] : [];
    const needed = ({ parameters }: ts.Signature) =>
      parameters.filter(
        (each) => !checker.isOptionalParameter(each.valueDeclaration as ts.ParameterDeclaration),
      ).length;
    return [
      ...(flow === 'out' && needed(after) > needed(before) ? [' needs more arguments'] : []),
      ...before.parameters.flatMap(({ name }, at) =>
        below(
          `(${name})`,
          at < after.parameters.length
            ? compare(
                before.getTypeParameterAtPosition(at),
                after.getTypeParameterAtPosition(at),
                opposite(flow),
              )
            : [' is gone'],
        ),
      ),
      ...below('()', compare(before.getReturnType(), after.getReturnType(), flow)),
    ];
  }

  const exportsOf = (file: string) =>
    new Map(
      checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map((exported) => {
        const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        const isValue = symbol.flags & ts.SymbolFlags.Value;
        return [
          exported.name,
          isValue ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol),
        ];
      }),
    );
  const now = exportsOf(newFile);
  return [...exportsOf(oldFile)].flatMap(([name, type]) =>
    below(
      name,
      now.has(name) ? compare(type, now.get(name), name.endsWith('Options') ? 'in' : 'out') : [' is gone'],
    ),
  );
}
