import { headerCodeOf } from '../../../src/api/header-code';
import { changesOf } from '../../../src/release/diff/changes';
import { compareReleases } from '../../../src/release/diff/compare';
import { Release } from '../../../src/release/diff/release';
import { sideOf } from './pairs';

/** Each change as `change symbol: breaks`. A header that is empty on one side is missing there. */
function changes(headers: string | Record<string, string>, predefined: string[] = []) {
  const [before, after] = (['old', 'new'] as const).map((side) => {
    const texts = Object.entries(typeof headers === 'string' ? { 'a.h': `;\n${headers}` } : headers)
      .map(([name, text]) => [name, sideOf(text, side)] as const)
      .filter(([, text]) => text !== '');
    const library = { name: 'a', title: 'a', look: { language: 'en', stylesheets: [] } };
    return new Release(
      { format: 1, library, symbols: [], dependencies: [] },
      headerCodeOf(texts, predefined),
    );
  });
  return changesOf(compareReleases({ before, after }), { before, after }).map(({ change, symbol, breaks }) =>
    `${change} ${symbol}: ${breaks.join(' ')}`.trim(),
  );
}

// prettier-ignore
test.each([
  ['comments and line ends', 'void f(«int a¦/* " */ int \\\r\n a // \' \r\n»);'],
  ["GLib's typedefs", '«gint f(gpointer, gsize)¦int f(void*, std::size_t)»;'],
  ['an alias template', 'template <class T> using Ptr = std::shared_ptr<T>; struct A; void f(«Ptr<const A>¦std::shared_ptr<A const>»);'],
  ['a const pointer typedef', 'typedef char* S; void f(«const S*¦char* const*»);'],
  ['names in a slot', 'void f(sigc::slot<void(«int a, const X& b¦int, X const&»)> s);'],
  ['an array parameter', 'void f(«int a[]¦int* const a»);'],
  ['a trailing result', '«int f()¦auto f() -> int»;'],
  ['a typedef as an alias', '«typedef void (*F)(int a)¦using F = void (*)(int)»;'],
  ['an export macro', 'class «¦FOO_API» A { «¦FOO_API» void f() «¦G_GNUC_CONST»; };'],
  ["another library's macros", 'class A { «¦Q_OBJECT» public: «¦DECLARE(A)» void f(); };'],
  ['an inline body', 'struct A { A() : a{«1¦2»}, b(2) { if (a < b) {} } int a, b; };'],
  ['a dead branch', '#if defined(A) || 1 > 2\nvoid «f¦g»();\n#elif !0\nvoid h();\n#else\nvoid «i¦j»();\n#endif'],
  ["a branch for Doxygen", '#ifdef DOXYGEN\nvoid «f¦g»();\n#endif'],
  ['a forward declaration', '«class A;¦» void f();'],
  ['an include guard', '#ifndef «A¦B»_H\n#define «A¦B»_H\n#endif'],
  ['a namespace written in one', '«namespace a { namespace b {¦namespace a::b {» void f(); «} }¦}»'],
  ["a count from another library's value", 'enum E { A = C_FIRST, B«¦,» };'],
  ['types that name each other', 'typedef B A; typedef A B; struct C : C {}; void f(A);'],
  ['macros that name each other', '#define A B B\n#define B A A\nint A;'],
])('sees no change in %s', (_, header) => expect(changes(header)).toEqual([]));

// prettier-ignore
test.each([
  ['struct A { int a; «¦~A();» };', ['changed A: abi', 'added A::~A():']],
  ['struct A { A(); «¦A(A&&);» std::string s; };', ['changed A: api', 'added A::A(A&&):']],
  ['struct B { virtual void f(); }; struct A : B { «¦void f() override;» };', ['added A::f():']],
  ['struct B { virtual void f(); }; struct C { virtual void g(); }; struct A : B, C { «¦void g() override;» };', ['added A::g(): abi']],
  ['struct A : Gtk::Widget { «¦void on_map() override;» };', ['added A::on_map():']],
  ['struct A : sigc::trackable { «¦virtual» ~A(); };', ['changed A::~A(): abi']],
  ['struct A : Gtk::Widget { ~A() «override¦»; };', ['changed A::~A():']],
  ['«¦#pragma pack(push, 1)»\nstruct A { char a; int b; };\n«¦#pragma pack(pop)»\nstruct B { int b; };', ['changed A: abi']],
  ['struct «¦alignas(16)» A { int a; };', ['changed A: abi']],
  ['«¦extern "C"» void f();', ['changed f(): abi']],
  ['«¦[[deprecated("no")]]» void f(); «¦FOO_DEPRECATED_FOR(f)» void g();', ['deprecated f():', 'deprecated g():']],
  ['enum E { A = C_FIRST, «¦N,» B };', ['added N:', 'changed B: abi']],
  ['enum { A, «B¦» }; enum { C };', ['removed B: api abi']],
  ['typedef struct { int a; «¦int b;» } S;', ['added S::b: abi']],
  ['typedef struct S S; struct S { int «a, b¦b, a»; };', ['changed S: abi']],
  ['«¦struct A { friend void f(A); }; void f(A);»', ['added A:', 'added f(A):']],
  ['«¦class E_Wrapper final { public: enum E { X }; E_Wrapper() = delete; }; using E = E_Wrapper::E;»', ['added E:']],
  ['#define «A¦B» 1', ['removed A: api', 'added B:']],
  ['«class A { public: void f(); };¦» «struct B { int b; };¦»', ['removed A: api abi', 'removed B: api']],
  ['template <class T«¦, class U»> struct A {};', ['changed A: api abi']],
  ['struct A { «bool operator()(int) const; A& operator<<(int); operator bool() const;¦» };', ['removed A::operator()(int) const: api abi', 'removed A::operator<<(int): api abi', 'removed A::operator bool() const: api abi']],
  ['struct A { void (*call)(«int¦long»); int A::* member; std::map<int, int> «a¦a = {}»; };', ['changed A::call: api abi', 'changed A::a:']],
  ['class A { struct B; public: void f(); }; struct A::B { «void g() {}¦» };', []],
  ['template <class T> requires C<T> && (N > 1) void f(T«¦, int»); void g();', ['changed f(T): api']],
])('judges %s', (header, expected) => expect(changes(header)).toEqual(expected));

test('a declaration may move to a header that its old one includes', () => {
  const moved = { 'b.h': '«¦struct A {};» void g();' };
  expect(changes({ 'a.h': '«struct A {};¦#include "b.h"»', ...moved })).toEqual([]);
  expect(changes({ 'a.h': '«struct A {};¦;»', ...moved })).toEqual(['changed A: api']);
  expect(changes({ 'a.h': '«struct A {};¦»', ...moved })).toEqual(['removed <a.h>: api']);
});

test("a project's own macro for hiding hides nothing, and one for a feature shows it", () => {
  const header = 'struct A {\n#ifndef SKIP\n«¦int a;»\n#endif\n#ifdef EXTRA\n«¦int b;»\n#endif\n};';
  expect(changes(header, ['SKIP', 'EXTRA'])).toEqual(['added A::a: abi', 'added A::b: abi']);
});
