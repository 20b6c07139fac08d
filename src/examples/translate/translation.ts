import { parseExample } from './c/parser';
import { countUses, isCode, type FunctionDefinition, type Statement } from './c/syntax';
import { signalOf } from './callbacks';
import type { CallbackUse, Context, Tables, TranslatedFunction } from './context';
import { convert } from './conversions';
import { withTryBlocks } from './errors';
import { expressionValue } from './expressions';
import { translateFunction } from './functions';
import { printLines, type Line } from './layout';
import { SETUP_MARK } from './marks';
import { typeOf } from './names';
import { refuse } from './refusal';
import { blockLines } from './statements';
import { Retry, Variables, type Findings } from './variables';

/** The signal whose doc comment contains the example. */
export interface DocumentedSignal {
  readonly className: string;
  readonly cName: string;
}

const MAX_ATTEMPTS = 30;
/**
 * The most expressions that one attempt may translate. Arguments are translated again for each overload that is tried,
 * so nested calls could otherwise take exponential time.
 */
const MAX_STEPS = 50_000;

/** The C++ for a C example. Throws a `Refusal` unless every construct is understood. */
export function translateCode(text: string, tables: Tables, signal: DocumentedSignal | undefined): string {
  const parsed = parseExample(text);
  const [only, ...others] = parsed.filter(isCode);
  const code = withTryBlocks(
    only?.kind === 'block' && others.length === 0
      ? parsed.flatMap((each) => (each === only ? only.body : each))
      : parsed,
  );
  const findings: Findings = { types: new Map(), nullable: new Set(), bases: new Map() };
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    try {
      return new Translation(tables, new Variables(findings, code), code).print(signal);
    } catch (error) {
      if (!(error instanceof Retry)) throw error;
    }
  }
  return refuse('variables whose types do not settle');
}

/** One attempt at translating an example. */
class Translation implements Context {
  readonly definitions = new Map<string, FunctionDefinition>();
  readonly preamble = new Map<string, string>();
  result: Context['result'];
  private readonly translated = new Map<string, { translation: TranslatedFunction; use: string }>();
  /** The functions that may be called here: those defined above, except any whose translation is in progress. */
  private readonly visible = new Set<FunctionDefinition>();
  private steps = 0;

  constructor(
    readonly tables: Tables,
    readonly variables: Variables,
    private readonly code: readonly Statement[],
  ) {
    for (const each of code) if (each.kind === 'function') this.definitions.set(each.name, each);
  }

  readonly value: Context['value'] = (expression, expected) =>
    ++this.steps > MAX_STEPS ? refuse('too many nested calls') : expressionValue(this, expression, expected);
  readonly valueAs: Context['valueAs'] = (expression, type) =>
    convert(this, this.value(expression, type), type);
  readonly block: Context['block'] = (statements) => blockLines(this, statements);
  readonly typeOf: Context['typeOf'] = (cType) => typeOf(this, cType);

  function(definition: FunctionDefinition, callbackUse?: CallbackUse): TranslatedFunction {
    const use = JSON.stringify(callbackUse ?? null);
    const known = this.translated.get(definition.name);
    if (known)
      return known.use === use ? known.translation : refuse(`two kinds of use of ${definition.name}`);
    if (!this.visible.delete(definition)) refuse(`a use of ${definition.name} before its end`);
    try {
      const translation = translateFunction(this, definition, callbackUse);
      this.variables.put(this.translated, definition.name, { translation, use });
      return translation;
    } finally {
      this.visible.add(definition);
    }
  }

  print(signal: DocumentedSignal | undefined): string {
    const { code, variables } = this;
    const end = code.findLastIndex(({ kind }) => kind === 'function') + 1;
    // A function that the example refers to stays in `parts` untranslated for now. It is translated at its first use,
    // because a callback's C++ parameters depend on the signal that it is connected to.
    const parts = code.slice(0, end).map((statement): Line[] | FunctionDefinition => {
      if (statement.kind !== 'function')
        return statement.kind === 'declaration' || !isCode(statement)
          ? this.block([statement])
          : refuse('a statement between functions');
      this.visible.add(statement);
      if (countUses(statement.name, code) > 0) return statement;
      const { lines, bound } = this.function(statement, this.handlerUse(statement, signal));
      const note = ` Pass the last ${bound.length > 1 ? 'two arguments' : 'argument'} with sigc::bind() when you connect this handler.`;
      return bound.length > 0 ? [{ text: undefined, depth: 0, comment: note }, ...lines] : [...lines];
    });
    const statements = variables.inScope(() => this.block(code.slice(end)));
    const lines = parts.flatMap((part) =>
      Array.isArray(part)
        ? part
        : (this.translated.get(part.name)?.translation.lines ?? refuse(`the use of ${part.name}`)),
    );
    if (![...lines, ...statements].some(({ text }) => text)) refuse('no code');
    const setup = variables.setupLines().map((declaration) => `${SETUP_MARK} ${declaration}\n`);
    return setup.join('') + printLines([...lines, ...statements]);
  }

  /**
   * Recognizes a signal handler that the example never connects. It must have the signal's parameters, and either be
   * named after the signal or appear in the signal's doc comment.
   */
  private handlerUse(
    { name, parameters }: FunctionDefinition,
    documented: DocumentedSignal | undefined,
  ): CallbackUse | undefined {
    const className = this.tables.names.type(parameters[0]?.type.name ?? '');
    if (className === undefined) return undefined;
    const cName =
      documented?.className === className
        ? documented.cName
        : name.replace(/^on_|_(?:cb|callback|handler)$/g, '');
    const slot = signalOf(this, className, cName)?.slot;
    const hasData = parameters.length === (slot?.parameters.length ?? 0) + 2;
    const fits = slot && (hasData || parameters.length === slot.parameters.length + 1);
    return fits
      ? {
          slot,
          order: 'signal',
          instance: { kind: 'object', name: className, holder: 'pointer', isConst: false },
        }
      : undefined;
  }
}
