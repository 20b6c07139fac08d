# From gmmdoc (MIT licence): versions, programs and pkg-config, under mm-common's macro names.
#serial 1

dnl A macro that is misspelt or missing must stop autoconf, and not end up in configure.
dnl Projects that write MM_ macros of their own require this by name.
AC_DEFUN([_MM_PRE_INIT], [m4_pattern_forbid([^_?MM_])])

dnl MM_PREREQ(VERSION)
AC_DEFUN([MM_PREREQ],
[AC_REQUIRE([_MM_PRE_INIT])dnl
m4_ifblank([$1], [m4_fatal([$0 needs a version])])dnl
m4_if(m4_version_compare([$1], [1.0.7]), [1],
  [m4_fatal([mm-common $1 is asked for, and gmmdoc stands in for versions up to 1.0.7])])])

dnl MM_INIT_MODULE(NAME[-API_VERSION], [VERSION])
AC_DEFUN([MM_INIT_MODULE],
[AC_REQUIRE([MM_CHECK_GNU_MAKE])dnl
AC_REQUIRE([_GMMDOC_PATH_NODE])dnl
m4_ifblank([$1], [m4_fatal([$0 needs the name of a module])])dnl
m4_pushdef([gmmdoc_library], m4_bpatsubst([[[$1]]], [[-.0-9]+\(..\)$], [\1]))dnl
m4_pushdef([gmmdoc_prefix], m4_toupper(m4_bpatsubst(m4_translit(gmmdoc_library, [+], [x]), [\W], [_])))dnl
m4_pushdef([gmmdoc_version], m4_default([$2], [AC_PACKAGE_VERSION]))dnl
AC_SUBST(gmmdoc_prefix[_MODULE_NAME], ['$1'])
AC_SUBST(gmmdoc_prefix[_VERSION], 'gmmdoc_version')
m4_bregexp([$1], [[.0-9]+$], [AC_SUBST(gmmdoc_prefix[_API_VERSION], ['\&'])])
_GMMDOC_VERSION_PARTS(m4_bpatsubst(gmmdoc_version, [[^0-9]+], [,]))dnl
m4_popdef([gmmdoc_library], [gmmdoc_prefix], [gmmdoc_version])])

m4_define([_GMMDOC_VERSION_PARTS],
[_GMMDOC_VERSION_PART([MAJOR], [$1])_GMMDOC_VERSION_PART([MINOR], [$2])_GMMDOC_VERSION_PART([MICRO], [$3])])

m4_define([_GMMDOC_VERSION_PART],
[m4_ifnblank([$2],
[AC_SUBST(gmmdoc_prefix[_$1_VERSION], [$2])
AC_DEFINE(gmmdoc_prefix[_$1_VERSION], [$2], [The ]m4_tolower([$1])[ part of the version of ]gmmdoc_library[.])
])])

dnl MM_PKG_CONFIG_SUBST(VARIABLE, ARGUMENTS, [IF-FOUND], [IF-NOT-FOUND])
dnl A variable that the user has set, even to nothing, is kept, and neither action runs.
AC_DEFUN([MM_PKG_CONFIG_SUBST],
[AC_REQUIRE([_MM_PRE_INIT])dnl
AC_REQUIRE([PKG_PROG_PKG_CONFIG])dnl
m4_ifblank([$2], [m4_fatal([$0 needs a variable and arguments for pkg-config])])dnl
AC_MSG_CHECKING([for $1])
AS_VAR_SET_IF([$1], [], [AS_IF([$1=`$PKG_CONFIG $2 2>&AS_MESSAGE_LOG_FD`], [$3], [$4])])
AC_MSG_RESULT([$$1])
AC_SUBST([$1])])

AC_DEFUN([_GMMDOC_CHECK_MAKE],
[AC_MSG_CHECKING([whether ${MAKE-make} is GNU make])
AS_ECHO(['probe: ; @echo $(addprefix has-,$(if x,functions))']) >conftest.mk
gmmdoc_answer=`${MAKE-make} -f conftest.mk 2>&AS_MESSAGE_LOG_FD`
rm -f conftest.mk
AS_CASE([$gmmdoc_answer],
  [*has-functions*], [AC_MSG_RESULT([yes])],
  [AC_MSG_RESULT([no])
   AC_MSG_ERROR([$PACKAGE_NAME needs GNU make. Name it in MAKE, as in MAKE=gmake.])])])

AC_DEFUN([MM_CHECK_GNU_MAKE], [AC_REQUIRE([_MM_PRE_INIT])AC_REQUIRE([_GMMDOC_CHECK_MAKE])])

dnl A release that builds no docs needs no Node.js, so this only looks.
AC_DEFUN([_GMMDOC_PATH_NODE],
[AC_ARG_VAR([NODE], [Node.js, which generates sources and installs documentation])dnl
AC_PATH_PROGS([NODE], [node nodejs], [node])])

AC_DEFUN([_GMMDOC_PATH_PERL],
[AC_ARG_VAR([PERL], [Perl, for the package's own scripts])dnl
AC_PATH_PROG([PERL], [perl], [perl])])

AC_DEFUN([MM_PATH_PERL], [AC_REQUIRE([_MM_PRE_INIT])AC_REQUIRE([_GMMDOC_PATH_PERL])])

dnl MM_CHECK_PERL([VERSION], [IF-FOUND], [IF-NOT-FOUND])
dnl With neither action, a Perl that is missing or too old is an error.
AC_DEFUN([MM_CHECK_PERL],
[AC_REQUIRE([MM_PATH_PERL])dnl
AS_IF([AC_RUN_LOG([$PERL -e 'use v]m4_default([$1], [5.6.0])['])], [$2],
  [m4_ifblank([$2$3], [AC_MSG_ERROR([$PACKAGE_NAME needs Perl ]m4_default([$1], [5.6.0])[ or later.])], [$3])])])
