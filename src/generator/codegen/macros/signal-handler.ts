import { localName } from '../locals';
import { emitter, type MacroSet } from '../macro';
import { cpp, ifdef, indented } from '../template';
import {
  dispatcher,
  guarded,
  hook,
  originalCall,
  originalDeclaration,
  ownInstance,
  returnDefault,
  returnToC,
} from './callback-parts';
import { signalProxy } from './signal-proxy';

// The macros that write a signal's default handler, `on_name()`.

export const handlerDeclaration = emitter(
  '_SIGNAL_H',
  ['name', 'result', 'parameters', 'ifdef', 'comment'],
  (unit, fields) => {
    const declaration = cpp`
    ${fields.comment || `/** The default handler of signal_${fields.name}(). */`}
    virtual ${fields.result} on_${fields.name}(${fields.parameters});
  `;
    unit.write('H_DEFAULT_SIGNAL_HANDLERS', `\n${ifdef(fields.ifdef, indented(declaration, '  '))}`);
  },
);

export const handlerDefinition = emitter(
  '_SIGNAL_CC',
  ['name', 'cName', 'result', 'cResult', 'parameters', 'cArguments', 'isConst', 'refreturn', 'ifdef'],
  (unit, fields) => {
    const base = localName('base', fields.parameters);
    const definition = cpp`
      ${fields.result} ${unit.qualifiedName}::on_${fields.name}(${fields.parameters})
      {
        ${originalDeclaration(unit, base, ownInstance(fields.parameters))}
        if (${base} && ${base}->${fields.cName})
          ${fields.result === 'void' ? '' : 'return '}${originalCall(unit, fields, base)};
        ${returnDefault(fields.result)}
      }
    `;
    unit.write('CC_DEFAULT_SIGNAL_HANDLERS', `${ifdef(fields.ifdef, definition)}\n`);
  },
);

export const handlerHook = emitter(
  '_SIGNAL_PH',
  ['cName', 'cResult', 'cParameters', 'ifdef', 'deprecated', 'exceptionHandler', 'cNames'],
  (unit, fields) => {
    const callback = `${fields.cName}_callback`;
    const guard = (code: string): string =>
      code && ifdef(fields.ifdef, unit.ifDeprecated(fields.deprecated, code));
    const { assignment, forwarder } = hook(unit, { ...fields, callback });
    unit.write('PCC_CLASS_INIT_DEFAULT_SIGNAL_HANDLERS', guard(assignment));
    unit.write('ANONYMOUS_NAMESPACE', guard(forwarder));
    unit.write(
      'PH_DEFAULT_SIGNAL_HANDLERS',
      guard(`  static ${fields.cResult} ${callback}(${fields.cParameters});\n`),
    );
  },
);

export const handlerCallback = emitter(
  '_SIGNAL_PCC',
  [
    'name',
    'cName',
    'result',
    'cResult',
    'cParameters',
    'cNames',
    'arguments',
    'instance',
    'ifdef',
    'deprecated',
    'exceptionHandler',
  ],
  (unit, fields) => {
    const { exceptionHandler } = fields;
    const obj = localName('obj', fields.cParameters);
    const definition = dispatcher(unit, {
      ...fields,
      callback: `${fields.cName}_callback`,
      override: guarded(
        returnToC(unit, fields, `${obj}->on_${fields.name}(${fields.arguments})`),
        exceptionHandler && returnToC(unit, fields, `${obj}->${exceptionHandler}()`),
      ),
      fallback: returnDefault(fields.cResult),
    });
    unit.write(
      'PCC_DEFAULT_SIGNAL_HANDLERS',
      `${ifdef(fields.ifdef, unit.ifDeprecated(fields.deprecated, definition))}\n`,
    );
  },
);

export const signalMacros: MacroSet = {
  ...signalProxy.macros,
  ...handlerDeclaration.macros,
  ...handlerDefinition.macros,
  ...handlerHook.macros,
  ...handlerCallback.macros,
};
