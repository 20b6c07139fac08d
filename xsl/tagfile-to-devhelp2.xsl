<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes a Devhelp 2 book from a Doxygen tag file, as `gmmdoc devhelp` does.
  Part of gmmdoc, under the MIT licence. Plain XSLT 1.0, with no extensions.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns="http://www.devhelp.net/book">
  <xsl:output method="xml" encoding="UTF-8" indent="yes"/>

  <xsl:param name="book_name"/>
  <xsl:param name="book_title"/>
  <!-- Left empty, the book gets no base attribute, which GNOME Manuals would reject. -->
  <xsl:param name="book_base"/>

  <!-- Members by their place in the HTML. Without an anchor, as in third-party files, the name stands in. -->
  <xsl:key name="member" match="member[string(name)][@kind != 'friend' or contains(arglist, '(')]"
           use="concat(anchorfile, '#', anchor, self::*[not(string(anchor))]/name, '/',
                       self::*[not(string(anchor))]/parent::*[@kind != 'file' and @kind != 'group']/name)"/>
  <xsl:key name="value" match="enumvalue" use="concat(@file, '#', @anchor)"/>
  <xsl:key name="twin" match="compound" use="concat(name, ' ', filename)"/>
  <xsl:key name="named" match="compound" use="name"/>
  <xsl:key name="holder" match="compound[@kind = 'group']" use="subgroup"/>
  <xsl:key name="outer" match="compound[@kind != 'group' and @kind != 'file' and @kind != 'module']"
           use="class | namespace"/>

  <xsl:variable name="class-kinds"
                select="' class struct union interface enum exception protocol category service singleton type '"/>
  <xsl:variable name="upper" select="'ABCDEFGHIJKLMNOPQRSTUVWXYZ'"/>
  <xsl:variable name="lower" select="'abcdefghijklmnopqrstuvwxyz'"/>

  <xsl:variable name="all" select="/tagfile/compound[string(name)]"/>
  <xsl:variable name="groups" select="$all[@kind = 'group']"/>
  <xsl:variable name="namespaces" select="$all[@kind = 'namespace']"/>
  <xsl:variable name="classes" select="$all[contains($class-kinds, concat(' ', @kind, ' '))]"/>

  <!-- Only Doxygen's own sites are known to have index pages. -->
  <xsl:variable name="anchored" select="(/tagfile/compound/member[string(anchor)])[1]"/>
  <xsl:variable name="from-doxygen" select="/tagfile/@doxygen_version or $anchored"/>
  <xsl:variable name="extension">
    <xsl:variable name="sample" select="($anchored/anchorfile | /tagfile[@doxygen_version and not($anchored)]/compound/filename)[1]"/>
    <xsl:variable name="ending" select="substring-after(substring($sample, string-length($sample) - 5), '.')"/>
    <xsl:value-of select="concat('.', $ending)"/>
    <xsl:if test="not($ending)">html</xsl:if>
  </xsl:variable>

  <!-- From Doxygen 1.9.8 on, groups are topics, and modules.html lists C++20 modules. -->
  <xsl:variable name="version" select="concat(/tagfile/@doxygen_version, '.0.0.')"/>
  <xsl:variable name="minor" select="substring-after($version, '.')"/>
  <xsl:variable name="has-topics"
                select="substring-before($version, '.') * 1000000 + substring-before($minor, '.') * 1000
                        + substring-before(substring-after($minor, '.'), '.') >= 1009008"/>

  <xsl:template match="/">
    <xsl:if test="not(tagfile)">
      <xsl:message terminate="yes">The input is not a Doxygen tag file.</xsl:message>
    </xsl:if>
    <!-- XSLT 1.0 cannot look into a tree that it has made, so the same walk also lists the links as text. -->
    <xsl:variable name="links">
      <xsl:call-template name="chapters">
        <xsl:with-param name="as-text" select="true()"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:variable name="start">
      <xsl:choose>
        <xsl:when test="$from-doxygen or not(string($links))">index<xsl:value-of select="$extension"/></xsl:when>
        <xsl:otherwise><xsl:value-of select="substring-before($links, '&#10;')"/></xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <book title="{$book_title}" name="{$book_name}" link="{$start}" version="2" language="c++">
      <xsl:if test="string($book_base)">
        <xsl:attribute name="base"><xsl:value-of select="$book_base"/></xsl:attribute>
      </xsl:if>
      <chapters>
        <xsl:call-template name="chapters"/>
        <xsl:if test="not(string($links))"><sub name="{$book_title}" link="{$start}"/></xsl:if>
      </chapters>
      <functions>
        <xsl:apply-templates select="tagfile/compound" mode="keywords"/>
      </functions>
    </book>
  </xsl:template>

  <!-- Chapters -->

  <xsl:template name="chapters">
    <xsl:param name="as-text" select="false()"/>
    <xsl:call-template name="chapter">
      <xsl:with-param name="name" select="substring('ModulesTopics', 1 + 7 * $has-topics, 7)"/>
      <xsl:with-param name="page" select="substring('modulestopics', 1 + 7 * $has-topics, 7)"/>
      <xsl:with-param name="tops" select="$groups[not(key('holder', name)/name != name)]"/>
      <xsl:with-param name="nest" select="true()"/>
      <xsl:with-param name="as-text" select="$as-text"/>
    </xsl:call-template>
    <xsl:call-template name="chapter">
      <xsl:with-param name="name" select="'Namespaces'"/>
      <xsl:with-param name="page" select="'namespaces'"/>
      <xsl:with-param name="tops" select="$namespaces"/>
      <xsl:with-param name="as-text" select="$as-text"/>
    </xsl:call-template>
    <xsl:call-template name="chapter">
      <xsl:with-param name="name" select="'Classes'"/>
      <xsl:with-param name="page" select="'classes'"/>
      <xsl:with-param name="tops" select="($classes | $namespaces)[not(key('outer', name)/name != name)]"/>
      <xsl:with-param name="nest" select="true()"/>
      <xsl:with-param name="as-text" select="$as-text"/>
    </xsl:call-template>
    <xsl:call-template name="chapter">
      <xsl:with-param name="name" select="'Concepts'"/>
      <xsl:with-param name="page" select="'concepts'"/>
      <xsl:with-param name="tops" select="$all[@kind = 'concept']"/>
      <xsl:with-param name="as-text" select="$as-text"/>
    </xsl:call-template>
    <xsl:call-template name="chapter">
      <xsl:with-param name="name" select="'C++ Modules'"/>
      <xsl:with-param name="page" select="'modules'"/>
      <xsl:with-param name="tops" select="$all[@kind = 'module']"/>
      <xsl:with-param name="as-text" select="$as-text"/>
    </xsl:call-template>
    <xsl:call-template name="chapter">
      <xsl:with-param name="name" select="'Related Pages'"/>
      <xsl:with-param name="page" select="'pages'"/>
      <xsl:with-param name="tops" select="$all[@kind = 'page' and name != 'index']"/>
      <xsl:with-param name="as-text" select="$as-text"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="chapter">
    <xsl:param name="name"/>
    <xsl:param name="page"/>
    <xsl:param name="tops"/>
    <xsl:param name="nest" select="false()"/>
    <xsl:param name="as-text"/>
    <xsl:variable name="links">
      <xsl:call-template name="entries">
        <xsl:with-param name="compounds" select="$tops"/>
        <xsl:with-param name="nest" select="$nest"/>
        <xsl:with-param name="as-text" select="true()"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="$as-text"><xsl:value-of select="$links"/></xsl:when>
      <xsl:when test="string($links)">
        <sub name="{$name}" link="{$page}{$extension}">
          <xsl:if test="not($from-doxygen)">
            <xsl:attribute name="link"><xsl:value-of select="substring-before($links, '&#10;')"/></xsl:attribute>
          </xsl:if>
          <xsl:call-template name="entries">
            <xsl:with-param name="compounds" select="$tops"/>
            <xsl:with-param name="nest" select="$nest"/>
          </xsl:call-template>
        </sub>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <!-- `scope` is the start that the names need not repeat. -->
  <xsl:template name="entries">
    <xsl:param name="compounds"/>
    <xsl:param name="nest"/>
    <xsl:param name="scope" select="''"/>
    <xsl:param name="as-text" select="false()"/>
    <xsl:for-each select="$compounds">
      <xsl:sort select="translate(normalize-space(concat(title, self::*[not(string(title))]/name)), $upper, $lower)"/>
      <xsl:variable name="this" select="."/>
      <xsl:variable name="label" select="normalize-space(concat(title, self::*[not(string(title))]/name))"/>
      <xsl:variable name="inside" select="concat(name, '::')"/>
      <!-- A compound nests under the first one that lists it. -->
      <xsl:variable name="children"
                    select="key('named', self::*[$nest and @kind = 'group']/subgroup)[@kind = 'group']
                              [generate-id(key('holder', name)[1]) = generate-id($this)]
                              [name != $this/name]
                          | key('named', self::*[$nest and @kind != 'group']/*[self::class or self::namespace])
                              [@kind = 'namespace' or contains($class-kinds, concat(' ', @kind, ' '))]
                              [generate-id(key('outer', name)[1]) = generate-id($this)][name != $this/name]"/>
      <xsl:variable name="link">
        <xsl:call-template name="link">
          <xsl:with-param name="page" select="filename"/>
        </xsl:call-template>
      </xsl:variable>
      <xsl:choose>
        <xsl:when test="$nest and @kind = 'namespace' and not($classes[starts-with(name, $inside)])"/>
        <!-- A compound with no page gives its place to its children. -->
        <xsl:when test="not(string(filename))">
          <xsl:call-template name="entries">
            <xsl:with-param name="compounds" select="$children"/>
            <xsl:with-param name="nest" select="$nest"/>
            <xsl:with-param name="scope" select="$scope"/>
            <xsl:with-param name="as-text" select="$as-text"/>
          </xsl:call-template>
        </xsl:when>
        <xsl:when test="$as-text"><xsl:value-of select="concat($link, '&#10;')"/></xsl:when>
        <xsl:otherwise>
          <sub name="{substring($label, 1 + string-length($scope) * starts-with($label, $scope))}" link="{$link}">
            <xsl:call-template name="entries">
              <xsl:with-param name="compounds" select="$children"/>
              <xsl:with-param name="nest" select="$nest"/>
              <xsl:with-param name="scope" select="$inside"/>
            </xsl:call-template>
          </sub>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <!-- Keywords -->

  <xsl:template match="compound" mode="keywords">
    <xsl:variable name="is-class" select="contains($class-kinds, concat(' ', @kind, ' '))"/>
    <xsl:variable name="is-scope" select="($is-class or @kind = 'namespace') and string(name)"/>
    <xsl:variable name="twins" select="key('twin', concat(name, ' ', filename))"/>
    <xsl:if test="($is-scope or @kind = 'concept') and generate-id() = generate-id($twins[1])">
      <xsl:call-template name="keyword">
        <xsl:with-param name="name" select="name"/>
        <xsl:with-param name="page" select="filename"/>
      </xsl:call-template>
    </xsl:if>
    <xsl:apply-templates select="member" mode="keywords">
      <xsl:with-param name="scope" select="substring(concat(name, '::'), 1 div $is-scope)"/>
      <xsl:with-param name="in-class" select="$is-class"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="member" mode="keywords">
    <xsl:param name="scope"/>
    <xsl:param name="in-class"/>
    <xsl:variable name="plain" select="self::*[not(string(anchor))]"/>
    <xsl:variable name="copies"
                  select="key('member', concat(anchorfile, '#', anchor, $plain/name, '/',
                                               $plain/parent::*[@kind != 'file' and @kind != 'group']/name))"/>
    <!-- Of a member's copies, a namespace's names it best, then a class's, then a group's or a file's. -->
    <xsl:variable name="of-namespace" select="$copies[../@kind = 'namespace']"/>
    <xsl:variable name="of-class"
                  select="$copies[not($of-namespace)][contains($class-kinds, concat(' ', ../@kind, ' '))]"/>
    <xsl:variable name="of-scope" select="$of-namespace | $of-class"/>
    <xsl:if test="generate-id() = generate-id(($of-scope | $copies[not($of-scope)])[1])">
      <xsl:variable name="name">
        <xsl:choose>
          <xsl:when test="@kind = 'define' or starts-with(name, $scope)"/>
          <!-- A binding relates each Glib::wrap() to its class, and the tag file then calls it a member. -->
          <xsl:when test="$in-class and @kind = 'function' and name = 'wrap' and not(@static = 'yes')
                          and (substring-after(arglist, '*object') = ')' or contains(arglist, '*object, bool take_copy'))">Glib::</xsl:when>
          <xsl:when test="@kind != 'friend'"><xsl:value-of select="$scope"/></xsl:when>
          <!-- A friend function is a member of the namespace around its class. -->
          <xsl:when test="not(contains(name, '::'))">
            <xsl:variable name="class" select="../name"/>
            <xsl:for-each select="$namespaces[starts-with($class, concat(name, '::'))]">
              <xsl:sort select="string-length(name)" data-type="number" order="descending"/>
              <xsl:if test="position() = 1"><xsl:value-of select="concat(name, '::')"/></xsl:if>
            </xsl:for-each>
          </xsl:when>
        </xsl:choose>
        <xsl:value-of select="name"/>
      </xsl:variable>
      <xsl:call-template name="keyword">
        <xsl:with-param name="name" select="string($name)"/>
        <xsl:with-param name="page" select="anchorfile"/>
        <xsl:with-param name="in-class" select="$in-class"/>
      </xsl:call-template>
      <xsl:for-each select="enumvalue">
        <xsl:variable name="place" select="concat(@file, '#', @anchor)"/>
        <xsl:variable name="siblings" select="key('value', $place)[generate-id(..) = generate-id(current()/..)]"/>
        <xsl:if test="not(string(@anchor)) or (not(key('member', concat($place, '/'))) and generate-id() = generate-id($siblings[1]))">
          <xsl:call-template name="keyword">
            <xsl:with-param name="name" select="concat($name, '::', .)"/>
            <xsl:with-param name="kind" select="'enumvalue'"/>
            <xsl:with-param name="page" select="@file"/>
            <xsl:with-param name="anchor" select="@anchor"/>
          </xsl:call-template>
        </xsl:if>
      </xsl:for-each>
    </xsl:if>
  </xsl:template>

  <xsl:template name="keyword">
    <xsl:param name="name"/>
    <xsl:param name="page"/>
    <xsl:param name="anchor" select="anchor"/>
    <xsl:param name="kind" select="string(@kind)"/>
    <xsl:param name="in-class" select="false()"/>
    <!-- Doxygen names what is anonymous @0, @1 and so on. -->
    <xsl:if test="string($page) and string($name) and not(contains($name, '@'))">
      <keyword>
        <xsl:attribute name="type">
          <xsl:choose>
            <xsl:when test="$kind = 'function' or $kind = 'friend' or $kind = 'slot' or $kind = 'prototype'">function</xsl:when>
            <xsl:when test="$kind = 'enumvalue'">constant</xsl:when>
            <xsl:when test="$kind = 'enumeration' or $kind = 'enum'">enum</xsl:when>
            <xsl:when test="$kind = 'define'">macro</xsl:when>
            <xsl:when test="$kind = 'event'">signal</xsl:when>
            <xsl:when test="$kind = 'variable' and $in-class">member</xsl:when>
            <xsl:when test="contains(' variable typedef property signal namespace concept ', concat(' ', $kind, ' '))">
              <xsl:value-of select="$kind"/>
            </xsl:when>
            <xsl:otherwise>struct</xsl:otherwise>
          </xsl:choose>
        </xsl:attribute>
        <xsl:attribute name="name">
          <xsl:value-of select="$name"/>
          <!-- Devhelp cuts one () from the end of a name, which would leave a bare `operator`. -->
          <xsl:if test="substring($name, string-length($name) - 1) = '()'">()</xsl:if>
        </xsl:attribute>
        <xsl:attribute name="link">
          <xsl:call-template name="link">
            <xsl:with-param name="page" select="$page"/>
            <xsl:with-param name="anchor" select="$anchor"/>
          </xsl:call-template>
        </xsl:attribute>
      </keyword>
    </xsl:if>
  </xsl:template>

  <!-- Some Doxygen versions and third-party files leave out a page's extension. -->
  <xsl:template name="link">
    <xsl:param name="page"/>
    <xsl:param name="anchor" select="anchor"/>
    <xsl:variable name="ended" select="concat($page, '&#10;')"/>
    <xsl:value-of select="$page"/>
    <xsl:if test="not(contains($ended, concat($extension, '&#10;')) or contains($ended, '.html&#10;'))">
      <xsl:value-of select="$extension"/>
    </xsl:if>
    <xsl:if test="string($anchor)"><xsl:value-of select="concat('#', $anchor)"/></xsl:if>
  </xsl:template>
</xsl:stylesheet>
