# From gmmdoc (MIT licence): reference documentation, under mm-common's macro names.
#serial 1

dnl MM_CONFIG_DOCTOOL_DIR([FOLDER]). mm-common-prepare reads the folder from configure.ac, and fills it.
AC_DEFUN([MM_CONFIG_DOCTOOL_DIR],
[AC_REQUIRE([MM_CHECK_GNU_MAKE])dnl
m4_ifblank([$1], [AC_REQUIRE([_GMMDOC_SHARED_DOC_TOOLS])], [MMDOCTOOLDIR='${top_srcdir}/$1'])
AC_SUBST([MMDOCTOOLDIR])
AM_CONDITIONAL([DIST_DOCTOOLS], [m4_ifblank([$1], [false], [true])])])

dnl Where gmmdoc is not installed, a release still has the style sheet among its own files.
AC_DEFUN([_GMMDOC_SHARED_DOC_TOOLS],
[AC_REQUIRE([PKG_PROG_PKG_CONFIG])dnl
AC_REQUIRE([AM_AUX_DIR_EXPAND])dnl
AC_MSG_CHECKING([for the documentation tools])
test -n "$MMDOCTOOLDIR" || MMDOCTOOLDIR=_GMMDOC_MODULE_VARIABLE([mm-common-util], [doctooldir])
test -n "$MMDOCTOOLDIR" || MMDOCTOOLDIR=$am_aux_dir/gmmdoc-tools/gmmdoc-data/css
AC_MSG_RESULT([$MMDOCTOOLDIR])])

dnl pkg-config escapes the spaces in a path.
m4_define([_GMMDOC_MODULE_VARIABLE],
[`$PKG_CONFIG --variable=$2 "$1" 2>&AS_MESSAGE_LOG_FD | sed 's/\\\\ / /g'`])

AC_DEFUN([MM_ARG_ENABLE_DOCUMENTATION], [AC_REQUIRE([_GMMDOC_DOCUMENTATION_OPTION])])

dnl The includes use neither PERL nor XSLTPROC, but a package's own rules may.
AC_DEFUN([_GMMDOC_DOCUMENTATION_OPTION],
[AC_REQUIRE([MM_CONFIG_DOCTOOL_DIR])dnl
AC_REQUIRE([MM_PATH_PERL])dnl
AC_REQUIRE([_GMMDOC_PATH_NODE])dnl
_GMMDOC_PATH_TOOL([DOXYGEN], [doxygen], [Doxygen, which makes the reference pages])
_GMMDOC_PATH_TOOL([DOT], [dot], [Graphviz's dot, which draws their diagrams])
_GMMDOC_PATH_TOOL([XSLTPROC], [xsltproc], [xsltproc, for the package's own manuals])
AC_ARG_ENABLE([documentation], [AS_HELP_STRING([--disable-documentation], [leave the documentation out])])
ENABLE_DOCUMENTATION=no
AS_IF([test no != "$enable_documentation"],
  [gmmdoc_missing=
   AC_RUN_LOG(["$NODE" -e 'process.exit(parseInt(process.versions.node) < 20 ? 1 : 0)']) ||
     gmmdoc_missing=', Node.js 20 or later'
   dnl A release brings its pages along.
   AS_IF([test no != "$USE_MAINTAINER_MODE"],
     [test doxygen != "$DOXYGEN" || AS_VAR_APPEND([gmmdoc_missing], [', doxygen'])
      test dot != "$DOT" || AS_VAR_APPEND([gmmdoc_missing], [', dot'])])
   AS_IF([test -z "$gmmdoc_missing"], [ENABLE_DOCUMENTATION=yes],
     [test yes = "$enable_documentation"], [AC_MSG_ERROR([the documentation needs${gmmdoc_missing@%:@,}])],
     [AC_MSG_WARN([leaving out the documentation, which needs${gmmdoc_missing@%:@,}])])])
AM_CONDITIONAL([ENABLE_DOCUMENTATION], [test yes = "$ENABLE_DOCUMENTATION"])
AC_SUBST([DOXYGEN_TAGFILES], [''])
AC_SUBST([DOCINSTALL_FLAGS], [''])])

m4_define([_GMMDOC_PATH_TOOL], [AC_ARG_VAR([$1], [$3])AC_PATH_PROG([$1], [$2], [$2])])

dnl MM_ARG_WITH_TAGFILE_DOC(TAGFILE, [MODULE]). For libsigc++-3.0.tag, the option is --with-libsigc-doc.
AC_DEFUN([MM_ARG_WITH_TAGFILE_DOC],
[AC_REQUIRE([_GMMDOC_DOCUMENTATION_OPTION])dnl
AC_REQUIRE([_GMMDOC_LINK_FUNCTIONS])dnl
m4_ifnblank([$2], [AC_REQUIRE([PKG_PROG_PKG_CONFIG])])dnl
m4_ifblank([$1], [m4_fatal([$0 needs the name of a tag file])])dnl
_GMMDOC_LINK_OPTION(m4_bpatsubst([[$1]], [\+*\([._]\|[-+][0-9]\).*\(.\)$], [\2]), [$1], [$2])])

m4_define([_GMMDOC_LINK_OPTION],
[AC_ARG_WITH([$1-doc],
  [AS_HELP_STRING([--with-$1-doc=@<:@TAGFILE@@:>@DIR], [the folder or URL of the pages of $1, for links to them])])
test no = "$ENABLE_DOCUMENTATION" || gmmdoc_link_to '$1' "$2" "$3" "$AS_TR_SH([with_$1_doc])"])

AC_DEFUN([_GMMDOC_LINK_FUNCTIONS],
[gmmdoc_as_url ()
{
  AS_ECHO(["$[1]"]) | sed ['y|\\|/|; s|/*$||; s/ /%20/g; s|^[A-Za-z]:/|/&|; s|^/|file:///|']
}

@%:@ gmmdoc_link_to LIBRARY TAGFILE MODULE OPTION adds to DOXYGEN_TAGFILES and DOCINSTALL_FLAGS.
gmmdoc_link_to ()
{
  gmmdoc_tag=$[2] gmmdoc_module=$[3] gmmdoc_pages= gmmdoc_public=
  AS_CASE([$[4]],
    [no], [return],
    [yes], [],
    [*://*@*], [gmmdoc_pages=$[4]],
    [?*@*], [gmmdoc_tag=${4%%@*} gmmdoc_pages=${4@%:@*@}],
    [gmmdoc_pages=${4@%:@@}])
  gmmdoc_name=`AS_ECHO(["$gmmdoc_tag"]) | sed ['s|.*[\\/]||']`
  gmmdoc_installed=
  test -z "$gmmdoc_module" || gmmdoc_installed=_GMMDOC_MODULE_VARIABLE([$gmmdoc_module], [doxytagfile])
  AS_CASE([$gmmdoc_module:$gmmdoc_installed:$gmmdoc_pages],
    dnl Without this module the pages link to cppreference, as they do with gmmdoc's.
    [mm-common-libstdc++::], [test "$gmmdoc_tag" != "$[2]" || return 0],
    dnl gmmdoc's tag file does not fit the pages of libstdc++.
    [mm-common-libstdc++:*/std.tag:?*], [gmmdoc_module= gmmdoc_installed=])

  AC_MSG_CHECKING([for the documentation of $[1]])
  AS_CASE([$gmmdoc_tag],
    [[.[\\/]* | ..[\\/]*]], [gmmdoc_tag=`pwd`/$gmmdoc_tag],
    [[*[\\/]*]], [],
    [gmmdoc_tag=${gmmdoc_installed:-$gmmdoc_tag}])
  AS_IF([test -n "$gmmdoc_module"],
    [test -n "$gmmdoc_pages" || gmmdoc_pages=_GMMDOC_MODULE_VARIABLE([$gmmdoc_module], [htmlrefdir])
     AS_CASE([$gmmdoc_pages],
       [http://* | https://*], [],
       [gmmdoc_public=_GMMDOC_MODULE_VARIABLE([$gmmdoc_module], [htmlrefpub])])])
  gmmdoc_public=`gmmdoc_as_url "${gmmdoc_public:-$gmmdoc_pages}"`
  gmmdoc_pages=`gmmdoc_as_url "${gmmdoc_pages:-$gmmdoc_public}"`
  AC_MSG_RESULT([$gmmdoc_tag@$gmmdoc_pages])

  AS_IF([test no != "$USE_MAINTAINER_MODE" && test ! -f "$gmmdoc_tag"],
    [AC_MSG_WARN([there is no $gmmdoc_tag, so the pages will not link to $[1]])])
  DOXYGEN_TAGFILES="${DOXYGEN_TAGFILES:+$DOXYGEN_TAGFILES }\"$gmmdoc_tag${gmmdoc_public:+=$gmmdoc_public}\""
  AS_IF([test -n "$gmmdoc_pages"],
    [DOCINSTALL_FLAGS="${DOCINSTALL_FLAGS:+$DOCINSTALL_FLAGS }-l '$gmmdoc_name@$gmmdoc_pages/'"],
    [AC_MSG_WARN([--with-$[1]-doc can say where the pages of $[1] are])])
}])
