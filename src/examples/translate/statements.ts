import { cppSafeName } from '../../base/cpp-keywords';
import { qualify } from '../../generator/binding/names/spelling';
import { assignmentLines, declarationLines } from './assignments';
import { isCode, isNull, type Expression, type If, type Statement } from './c/syntax';
import { statementCallValue } from './calls';
import type { Context } from './context';
import { INT } from './cpp/types';
import { conditionValue } from './expressions';
import { propertyAssignments } from './idioms/properties';
import { braced, indented, line, type Line } from './layout';
import { refuse } from './refusal';
import { releasedBy } from './releases';

const ABOUT_FREEING = /\b(?:free[ds]?|freeing|unref\w*)\b/i;

/** Translates statements in the current scope. `following` is the code after them that can see what they declare. */
export function blockLines(
  context: Context,
  statements: readonly Statement[],
  following: readonly Statement[] = [],
): Line[] {
  const lines: Line[] = [];
  statements.forEach((statement, index) => {
    const rest = [...statements.slice(index), ...following];
    if (statement.kind !== 'comment') {
      const own = statementLines(context, statement, rest);
      lines.push(...takePreamble(context), ...own);
      return;
    }
    if (
      ABOUT_FREEING.test(commentBlock(rest)) &&
      (statement.isTrailing
        ? releasedBy(statements[index - 1])
        : (releasedBy(rest.find(isCode)) ?? !rest.some(isCode)))
    )
      return;
    const [first = '', ...others] = withCppNames(context, statement.text).split('\n');
    const last = lines.at(-1);
    if (statement.isTrailing && last && last.comment === undefined && !releasedBy(statements[index - 1]))
      last.comment = first;
    else others.unshift(first);
    lines.push(...others.map((comment) => ({ text: undefined, depth: 0, comment })));
  });
  return lines;
}

/** The text of a comment and of those directly under it. */
function commentBlock(statements: readonly Statement[]): string {
  const end = statements.findIndex(({ kind }) => kind !== 'comment');
  return statements
    .slice(0, end < 0 ? undefined : end)
    .map((each) => (each.kind === 'comment' ? each.text : ''))
    .join('\n');
}

function takePreamble({ preamble }: Context): Line[] {
  const lines = [...preamble.values()].map(line);
  preamble.clear();
  return lines;
}

function withCppNames({ tables }: Context, comment: string): string {
  return comment.replace(
    /[#%]?\b([A-Z][a-z]*[A-Z]\w*[a-z]\w*)|\b([a-z]+_\w+)(?= ?\(\))|(?<!\w)@(\w+)/g,
    (written, type?: string, callee?: string, parameter?: string) => {
      if (!tables.isLibraryName(type ?? callee ?? '')) return parameter ?? written;
      const wrapper = callee === undefined ? undefined : tables.names.function(callee);
      return (wrapper ? qualify(wrapper) : type && tables.names.type(type)) ?? written;
    },
  );
}

function statementLines(context: Context, statement: Statement, rest: readonly Statement[]): Line[] {
  const released = releasedBy(statement);
  if (released !== undefined) return releaseLines(context, released, rest);
  switch (statement.kind) {
    case 'blank':
      return [line('')];
    case 'break':
    case 'continue':
      return [line(`${statement.kind};`)];
    case 'declaration':
      return declarationLines(context, statement, rest.slice(1));
    case 'expression':
      return expressionLines(context, statement.value, rest);
    case 'return':
      return [line(`return${returned(context, statement.value)};`)];
    case 'block':
      return braced(scoped(context, statement.body));
    case 'if':
      return ifLines(context, statement, 'if');
    case 'while':
      return withBody(
        context,
        `while (${conditionValue(context, statement.condition).text})`,
        statement.body,
      );
    case 'for':
      return context.variables.inScope(() => {
        const start = blockLines(context, statement.start, [{ ...statement, start: [] }]).flatMap(
          ({ text }) => text ?? [],
        );
        if (start.length > 1) refuse('a loop that declares several variables');
        const condition = statement.condition ? ` ${conditionValue(context, statement.condition).text}` : '';
        const step = statement.step ? ` ${context.value(statement.step).text}` : '';
        return withBody(context, `for (${start[0] ?? ';'}${condition};${step})`, statement.body);
      });
    case 'switch':
      return switchLines(context, statement.condition, statement.body);
    case 'try': {
      const body = scoped(context, statement.body);
      const name = cppSafeName(statement.name);
      const handler = context.variables.inScope(() => {
        context.variables.declare(statement.name, { text: name, type: { kind: 'error' }, origin: 'local' });
        return blockLines(context, statement.handler);
      });
      return [line('try'), ...braced(body), line(`catch (const Glib::Error& ${name})`), ...braced(handler)];
    }
    default:
      return refuse(`a ${statement.kind} here`);
  }
}

/**
 * Translates a release such as `g_object_unref (x)`. It is dropped for a local variable, whose destructor does the job.
 * It becomes `reset()` for a global one, and is refused for a parameter or a raw pointer.
 */
function releaseLines({ variables }: Context, name: string, rest: readonly Statement[]): Line[] {
  const variable = variables.get(name);
  const { type, origin } = variable ?? {};
  if (type?.kind !== 'object') return [];
  if (origin === 'parameter' || type.holder === 'pointer') refuse(`giving up the reference to ${name}`);
  const next = rest.slice(1).find(isCode);
  const isReplaced = next?.kind === 'expression' && next.value.kind === 'assignment';
  return origin === 'global' && !isReplaced ? [line(`${variable?.text}.reset();`)] : [];
}

function expressionLines(context: Context, expression: Expression, rest: readonly Statement[]): Line[] {
  if (expression.kind === 'assignment' && expression.operator === '=' && expression.left.kind === 'name')
    return assignmentLines(context, expression.left.name, expression.right, rest);
  if (expression.kind === 'parentheses') return expressionLines(context, expression.operand, rest);
  if (expression.kind === 'name') refuse(`${expression.name} as a statement`);
  if (expression.kind !== 'call') return [line(`${context.value(expression).text};`)];
  if (expression.callee === 'g_object_set') return propertyAssignments(context, expression.args);
  const value = statementCallValue(context, expression);
  // As a statement, `Type(x);` would declare a variable x in C++ instead of constructing a temporary.
  if (value.constructedWith !== undefined) refuse(`an unused ${value.text}`);
  return value.output === undefined
    ? [line(`${value.text};`)]
    : assignmentLines(context, value.output, value, rest);
}

function returned(context: Context, expression: Expression | undefined): string {
  const { result } = context;
  if (result && (result.kind === 'void') !== (expression === undefined))
    refuse('a return that does not fit its function');
  if (!expression) return '';
  if (result?.kind === 'string' && isNull(expression)) return ' {}';
  return ` ${(result ? context.valueAs(expression, result) : context.value(expression)).text}`;
}

function scoped(context: Context, body: readonly Statement[]): Line[] {
  return context.variables.inScope(() => blockLines(context, body));
}

/** A head such as `while (x)` and its body, which has braces unless it is one line. */
function withBody(context: Context, head: string, body: readonly Statement[]): Line[] {
  const before = takePreamble(context);
  const lines = scoped(context, body);
  const [only, ...others] = lines.filter(({ text, comment }) => text || comment !== undefined);
  const isOneLine = only?.text !== undefined && others.length === 0;
  return [...before, line(head), ...(isOneLine ? indented([only]) : braced(lines))];
}

function ifLines(context: Context, { condition, body, otherwise }: If, keyword: string): Line[] {
  const head = `${keyword} (${conditionValue(context, condition).text})`;
  if (keyword !== 'if' && context.preamble.size > 0) refuse('an output in an else-if');
  const lines = withBody(context, head, body);
  if (!otherwise) return lines;
  const [only, ...others] = otherwise;
  const isChained = only?.kind === 'if' && others.length === 0 && releasedBy(only) === undefined;
  return [
    ...lines,
    ...(isChained ? ifLines(context, only, 'else if') : withBody(context, 'else', otherwise)),
  ];
}

function switchLines(context: Context, condition: Expression, body: readonly Statement[]): Line[] {
  const value = context.value(condition, INT);
  if (value.type.kind !== 'number' && value.type.kind !== 'enum') refuse(`a switch on ${value.text}`);
  const starts = body.flatMap(({ kind }, index) => (kind === 'case' ? index : []));
  const lines = starts.flatMap((start, index) => {
    const label = body[start];
    const constant =
      label?.kind === 'case' && label.value ? context.valueAs(label.value, value.type).text : undefined;
    if (constant !== undefined && context.variables.get(constant)) refuse(`the case ${constant}`);
    const inner = scoped(context, body.slice(start + 1, starts[index + 1]));
    // A case that declares a variable needs braces, as C++ does not allow a jump past a declaration.
    const declares = inner.some(
      ({ text, depth }) => depth === 0 && /^(?!return\b)[\w:<>*&]+ \w+(?: =|[;(])/.test(text ?? ''),
    );
    return [
      line(constant === undefined ? 'default:' : `case ${constant}:`),
      ...(declares ? braced(inner) : indented(inner)),
    ];
  });
  if (body.slice(0, starts[0]).some(isCode)) refuse('code before the first case');
  return [line(`switch (${value.text})`), line('{'), ...lines, line('}')];
}
