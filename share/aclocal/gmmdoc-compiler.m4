# From gmmdoc (MIT licence): compiler options, under mm-common's macro names.
#serial 1

dnl Packages read mm_enable_warnings and mm_enable_deprecated_api, so those names stay.
AC_DEFUN([_GMMDOC_WARNINGS_OPTION],
[AC_ARG_ENABLE([warnings],
  [AS_HELP_STRING([--enable-warnings=LEVEL], [which compiler warnings to ask for: no, min (the default), max or fatal])])
mm_enable_warnings=${enable_warnings-min}])

dnl MM_ARG_ENABLE_WARNINGS(VARIABLE, MIN-FLAGS, MAX-FLAGS, [DEPRECATION-PREFIXES])
dnl Keeps each flag that the compiler of the current language takes in silence, after those kept before it.
AC_DEFUN([MM_ARG_ENABLE_WARNINGS],
[AC_REQUIRE([_MM_PRE_INIT])dnl
AC_REQUIRE([_GMMDOC_WARNINGS_OPTION])dnl
m4_if(m4_eval([$# < 3]), [1], [m4_fatal([$0 needs a variable and two lists of flags])])dnl
m4_pushdef([gmmdoc_FLAGS], _AC_LANG_PREFIX[FLAGS])dnl
m4_pushdef([gmmdoc_STRICT], [ac_]_AC_LANG_ABBREV[_werror_flag])dnl
AC_MSG_CHECKING([for the _AC_LANG warning flags of level $mm_enable_warnings])
gmmdoc_defines= gmmdoc_kept=
AS_CASE([$mm_enable_warnings],
  [no], [gmmdoc_wanted=],
  [max], [gmmdoc_wanted="$3"],
  [fatal], [gmmdoc_wanted="$3 -Werror" gmmdoc_defines="$4"],
  [gmmdoc_wanted="$2"])
gmmdoc_saved_flags=$gmmdoc_FLAGS gmmdoc_saved_cppflags=$CPPFLAGS gmmdoc_saved_strict=$gmmdoc_STRICT
CPPFLAGS= gmmdoc_STRICT=yes
for gmmdoc_flag in $gmmdoc_wanted; do
  gmmdoc_FLAGS="$gmmdoc_kept $gmmdoc_flag"
  AC_COMPILE_IFELSE([AC_LANG_SOURCE([[int main(void) { return 0; }]])], [gmmdoc_kept=$gmmdoc_FLAGS])
done
gmmdoc_FLAGS=$gmmdoc_saved_flags CPPFLAGS=$gmmdoc_saved_cppflags gmmdoc_STRICT=$gmmdoc_saved_strict
gmmdoc_all=
for gmmdoc_flag in $gmmdoc_defines; do
  AS_VAR_APPEND([gmmdoc_all], [" -D${gmmdoc_flag}_DISABLE_DEPRECATED"])
done
AC_SUBST([$1], [`AS_ECHO(["$gmmdoc_all$gmmdoc_kept"]) | sed 's/^ //'`])
AC_MSG_RESULT([${$1:-none}])
m4_popdef([gmmdoc_FLAGS], [gmmdoc_STRICT])])

AC_DEFUN([_GMMDOC_DEPRECATED_OPTION],
[AC_ARG_ENABLE([deprecated-api],
  [AS_HELP_STRING([--disable-deprecated-api], [build the library without what it has deprecated])])
mm_enable_deprecated_api=${enable_deprecated_api-yes}
AM_CONDITIONAL([DISABLE_DEPRECATED_API], [test no = "$mm_enable_deprecated_api"])
AM_COND_IF([DISABLE_DEPRECATED_API],
  [AC_MSG_WARN([without its deprecated API the library has another ABI, so do not ship this build])])])

dnl MM_ARG_DISABLE_DEPRECATED_API([PREFIXES])
AC_DEFUN([MM_ARG_DISABLE_DEPRECATED_API],
[AC_REQUIRE([_MM_PRE_INIT])dnl
AC_REQUIRE([_GMMDOC_DEPRECATED_OPTION])dnl
AS_IF([test no = "$mm_enable_deprecated_api"],
  [m4_map_args_w(m4_default_nblank([$1], [AS_TR_CPP(m4_defn([AC_PACKAGE_TARNAME]))]), [_GMMDOC_NO_DEPRECATED(], [)])])])

m4_define([_GMMDOC_NO_DEPRECATED],
[AC_DEFINE([$1_DISABLE_DEPRECATED], [1], [Set if the library was built without its deprecated API.])
])

dnl MM_PROG_GCC_VISIBILITY(VARIABLE)
AC_DEFUN([MM_PROG_GCC_VISIBILITY],
[AC_REQUIRE([_MM_PRE_INIT])dnl
m4_ifblank([$1], [m4_fatal([$0 needs a variable])])dnl
AC_LANG_PUSH([C++])
gmmdoc_hiding='-fvisibility=hidden -fvisibility-inlines-hidden'
AC_CACHE_CHECK([whether $CXX can hide symbols], [gmmdoc_cv_hides_symbols],
  [gmmdoc_saved_flags=$CXXFLAGS
   AS_VAR_APPEND([CXXFLAGS], [" $gmmdoc_hiding"])
   AC_LINK_IFELSE([AC_LANG_PROGRAM([[__attribute__((visibility("default"))) int shown() { return 0; }]], [[return shown();]])],
     [gmmdoc_cv_hides_symbols=yes], [gmmdoc_cv_hides_symbols=no])
   CXXFLAGS=$gmmdoc_saved_flags])
AC_LANG_POP([C++])
test yes = "$gmmdoc_cv_hides_symbols" || gmmdoc_hiding=
AC_SUBST([$1], [$gmmdoc_hiding])])
