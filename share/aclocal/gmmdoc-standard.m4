# From gmmdoc (MIT licence): the C++ standard, under mm-common's macro names.
#serial 1

dnl MM_AX_CXX_COMPILE_STDCXX(YEAR, [ext|noext], [mandatory|optional]) adds a switch to CXX and CXXCPP.
AC_DEFUN([MM_AX_CXX_COMPILE_STDCXX],
[_GMMDOC_FIND_STANDARD([$1], [$2], [$3], [CXX])
test -z "$CXXCPP" || CXXCPP="$CXXCPP$gmmdoc_switch"
_GMMDOC_HAVE_STANDARD([$1])])

dnl MM_AX_CXX_COMPILE_STDCXX_11([ext|noext], [mandatory|optional]) adds one to CXXFLAGS, and only if it must.
AC_DEFUN([MM_AX_CXX_COMPILE_STDCXX_11],
[_GMMDOC_FIND_STANDARD([11], [$1], [$2], [CXXFLAGS], [''])
m4_if([$2], [optional], [_GMMDOC_HAVE_STANDARD([11])])])

dnl _GMMDOC_FIND_STANDARD(YEAR, DIALECT, NEED, VARIABLE, [FIRST-TRY])
AC_DEFUN([_GMMDOC_FIND_STANDARD],
[AC_REQUIRE([_MM_PRE_INIT])dnl
m4_ifndef([_GMMDOC_CXX$1], [m4_fatal([C++$1 is not one of 11, 14, 17, 20 and 23])])dnl
m4_bmatch([$2], [^\(ext\|noext\|\)$], [], [m4_fatal([write ext or noext, not $2])])dnl
m4_bmatch([$3], [^\(mandatory\|optional\|\)$], [], [m4_fatal([write mandatory or optional, not $3])])dnl
m4_pushdef([gmmdoc_CACHED], [gmmdoc_cv_cxx$1_$2_in_$4])dnl
m4_pushdef([gmmdoc_DRAFT], m4_case([$1], [11], [0x], [14], [1y], [17], [1z], [20], [2a], [2b]))dnl
AC_LANG_PUSH([C++])
AC_CACHE_CHECK([how $CXX compiles C++$1], [gmmdoc_CACHED],
  [gmmdoc_CACHED=no gmmdoc_saved_flags=$$4
   for gmmdoc_switch in $5 m4_if([$2], [noext], [], [-std=gnu++$1 -std=gnu++gmmdoc_DRAFT]) dnl
m4_if([$2], [ext], [], [-std=c++$1 -std=c++gmmdoc_DRAFT +std=c++$1 '-h std=c++$1']); do
     $4="$gmmdoc_saved_flags $gmmdoc_switch"
     AC_COMPILE_IFELSE([AC_LANG_SOURCE([_GMMDOC_CXX$1])], [gmmdoc_CACHED=${gmmdoc_switch:-unasked}])
     test no = "$gmmdoc_CACHED" || break
   done
   $4=$gmmdoc_saved_flags])
AC_LANG_POP([C++])
gmmdoc_switch= gmmdoc_has_standard=1
AS_CASE([$gmmdoc_CACHED],
  [no], [m4_if([$3], [optional], [gmmdoc_has_standard=0], [AC_MSG_ERROR([$PACKAGE_NAME needs a compiler for C++$1.])])],
  [unasked], [],
  [gmmdoc_switch=" $gmmdoc_CACHED"])
$4="$$4$gmmdoc_switch"
m4_popdef([gmmdoc_CACHED], [gmmdoc_DRAFT])])

AC_DEFUN([_GMMDOC_HAVE_STANDARD],
[AC_SUBST([HAVE_CXX$1], [$gmmdoc_has_standard])
AS_IF([test 1 = "$HAVE_CXX$1"], [AC_DEFINE([HAVE_CXX$1], [1], [Set if the compiler speaks C++$1.])])])

dnl Each sample has what its standard brought, and the samples before it.
m4_define([_GMMDOC_CXX11], [[
template <typename... Items> constexpr unsigned count(Items&&...) noexcept { return sizeof...(Items); }
static_assert(count(1, nullptr) == 2, "variadic templates");
struct Shape { virtual ~Shape() = default; virtual int sides() const = 0; };
struct Square final : Shape { int sides() const override { return [this] { return corners; }(); } int corners{4}; };
]])
m4_define([_GMMDOC_CXX14], [_GMMDOC_CXX11[
template <typename Number> constexpr Number five = Number(0b101);
constexpr auto doubled(int number) { number *= 2; return number; }
static_assert(doubled(five<int>) == 10, "relaxed constexpr");
]])
m4_define([_GMMDOC_CXX17], [_GMMDOC_CXX14[
namespace outer::inner { inline constexpr int ends[] = {1, 2}; }
template <auto... numbers> constexpr int total() {
  if constexpr (auto [first, last] = outer::inner::ends; true) return (numbers + ... + (last - first));
}
static_assert(total<1, 2>() == 4);
]])
m4_define([_GMMDOC_CXX20], [_GMMDOC_CXX17[
template <typename Type> concept HasSides = requires(Type shape) { shape.sides(); };
consteval bool isShape() { return HasSides<Square>; }
static_assert(isShape());
]])
m4_define([_GMMDOC_CXX23], [_GMMDOC_CXX20[
constexpr auto when() { if consteval { return 1uz; } else { return 2uz; } }
static_assert(when() == 1);
]])
