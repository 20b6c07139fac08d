# Switches a binding that uses mm-common's Automake includes to gmmdoc. Either run make with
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
override doc_install     = "$(gmmdoc_compat)doc_install"

# The rule for the book joins these three into a command. Other uses of xsltproc stay as they are.
%.devhelp2: override XSLTPROC = node "$(gmmdoc_compat)../gmmdoc.js" devhelp
override dh_xsl_params       = --name '$(book_name)' --title '$(book_title)' --base html
override tagfile_to_devhelp2 = --html '$(<D)/html'

# configure asks for links to be rewritten by tag file, which Doxygen has not marked since 1.8.16.
# So each 'NAME.tag@FOLDER' becomes 's@ADDRESS@FOLDER', with the address that Doxygen was given.
gmmdoc_address = $(lastword $(subst =, ,$(foreach tag,$(subst ",,$(DOXYGEN_TAGFILES)),$(if $(findstring /$1=,/$(tag)),$(tag)))))
gmmdoc_by_address = $(if $(call gmmdoc_address,$2),$(subst '$2@,'s@$(call gmmdoc_address,$2)@,$1),$1)
gmmdoc_mapping = $(call gmmdoc_by_address,$1,$(subst ',,$(firstword $(subst @, ,$1))))
override htmlref_install = $(doc_install_cmd) $(foreach flag,$(htmlref_relinst),$(call gmmdoc_mapping,$(flag)))
