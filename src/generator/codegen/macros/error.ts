import { emitter } from '../macro';
import { cpp, indented, prefix } from '../template';
import { valueSpecialization } from './enum';

const FIELDS = [
  'name',
  'cName',
  'domain',
  'enumerators',
  'gtypeFunction',
  'comment',
  'codeComment',
  'deprecated',
  'declPrefix',
] as const;

/** Writes the exception class for a GError domain. */
export const errorClass = emitter(
  '_GERROR',
  FIELDS,
  (unit, fields) => {
    const { name, comment, codeComment, deprecated } = fields;
    const type = `${unit.namespace}::${name}`;
    const exported = prefix(fields.declPrefix);
    // For glibmm-2.4 the export macro goes on the class, and for glibmm-2.68 on each member.
    const [onClass, onMember] = unit.abi === '2.4' ? [exported, ''] : ['', exported];
    const declaration = cpp`
    ${comment}
    class ${onClass}${name} : public Glib::Error
    {
    public:
      ${codeComment}
      enum Code
      {
    ${indented(fields.enumerators, '  ')}
      };

      /** Creates an error, to be thrown from C++. */
      ${onMember}${name}(Code error_code, const Glib::ustring& error_message);

      /** Takes ownership of a C error. */
      ${onMember}explicit ${name}(GError* gobject);

      /** Says which error this is. */
      ${onMember}Code code() const;

    #ifndef DOXYGEN_SHOULD_SKIP_THIS
    private:
      ${onMember}static void throw_func(GError* gobject);

      friend ${exported}void wrap_init();
    ${unit.take('H_GERROR_PRIVATE')}
    #endif // DOXYGEN_SHOULD_SKIP_THIS
    };
  `;
    const definitions = cpp`
    ${type}::${name}(Code error_code, const Glib::ustring& error_message)
    : Glib::Error(${fields.domain}, error_code, error_message)
    {
    }

    ${type}::${name}(GError* gobject)
    : Glib::Error(gobject)
    {
    }

    ${type}::Code ${type}::code() const
    {
      return static_cast<Code>(Glib::Error::code());
    }

    void ${type}::throw_func(GError* gobject)
    {
      throw ${name}(gobject);
    }
  `;
    unit.engine.write(`\n${unit.ifDeprecated(deprecated, declaration)}`);
    unit.write('SRC_GENERATED', `\n${unit.ifDeprecated(deprecated, definitions)}`);
    if (fields.gtypeFunction === 'NO_GTYPE') return;
    unit.engine.write(
      unit.outsideNamespace(valueSpecialization(unit, `${type}::Code`, { ...fields, valueKind: 'Enum' })),
    );
  },
  ['comment', 'codeComment'],
);
