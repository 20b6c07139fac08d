# Switches a build that was made with mm-common's own Automake includes to gmmdoc. Either run make with
#
#   MAKEFILES="$(gmmdoc path compat)/gmmdoc.mk"
#
# in its environment, or add this line to each Makefile.am that generates code or documentation:
#
#   -include $(shell gmmdoc path compat)/gmmdoc.mk

gmmdoc_compat := $(dir $(lastword $(MAKEFILE_LIST)))

override gmmproc         = GMMPROC_DIR="$(GMMPROC_DIR)" "$(gmmdoc_compat)gmmproc"
override gen_wrap_init   = "$(gmmdoc_compat)generate_wrap_init"
override doc_postprocess = "$(gmmdoc_compat)doc_postprocess"
override doc_install     = node "$(gmmdoc_compat)../../dist/bundle/gmmdoc-start.cjs" automake install --tagfiles='$(DOXYGEN_TAGFILES)'

# A comment also depends on the other .hg files and on the overrides. gmmdoc's own include has such a rule already.
all-local distdir: gmmdoc-compat-refresh
.PHONY: gmmdoc-compat-refresh
gmmdoc-compat-refresh:
	@$(if $(gmmdoc_run),:,$(if $(binding_stampfiles),$(gmmproc) $(gmmproc_flags) --refresh all $(srcdir) $(binding_outputdir),:))

# The pages have more kinds of file than mm-common lists.
override htmlref_patterns = $(addprefix $(doc_outdir)/html/*.,css gif html jpeg jpg js json png svg webp)

# The rule for the pages gets gmmdoc as its Doxygen; gmmdoc's own include needs no help. The Makefile may still be
# unread here, so the real program is noted when make expands GPATH, which it does once it has read all.
GPATH += $(eval export gmmdoc_doxygen := $$(DOXYGEN))
%.tag: override DOXYGEN = $(if $(gmmdoc_run),$(gmmdoc_doxygen),$(gmmdoc_compat)../../share/automake/doxygen)
%.tag: override doc_postprocess = :

# The rule for the book joins these three into a command. Other uses of xsltproc stay as they are.
%.devhelp2: override XSLTPROC = node "$(gmmdoc_compat)../gmmdoc.js" devhelp
override dh_xsl_params       = --name '$(book_name)' --title '$(book_title)' --base html
override tagfile_to_devhelp2 = --html '$(<D)/html'
