import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Failure } from '../../base/diagnostics';
import { Source } from '../../base/source';
import { parseXml } from '../../base/xml';

/** The part of the saxon-js API that is used here. The package ships no types. */
interface Saxon {
  XPath: { evaluate(expression: string, context: null, options: { params: object }): unknown };
}

// fn:transform compiles the stylesheet itself, so no separate compiler is needed.
const TRANSFORM = `transform(map {
  'stylesheet-text': $stylesheet,
  'stylesheet-base-uri': $uri,
  'source-node': parse-xml($document),
  'stylesheet-params': map:merge(map:for-each(parse-json($parameters), function($k, $v) { map { QName('', $k): $v } })),
  'delivery-format': 'serialized'
})?output`;

/** Runs an XSLT stylesheet on an XML file, with string parameters. */
export function runStylesheet(
  xsl: string,
  file: string,
  parameters: Readonly<Record<string, string>>,
): string {
  const params = {
    stylesheet: checkedXml(Source.read(xsl)),
    document: checkedXml(Source.read(file)),
    uri: pathToFileURL(path.resolve(xsl)).href,
    parameters: JSON.stringify(parameters),
  };
  const saxon = loadSaxon(xsl);
  try {
    return `${String(saxon.XPath.evaluate(TRANSFORM, null, { params }) ?? '').trim()}\n`;
  } catch (error) {
    const { message, xsltLineNr } = error as { message?: string; xsltLineNr?: string | number };
    const line = Number(xsltLineNr) || undefined;
    throw new Failure(
      'xslt-failed',
      { file: xsl, line },
      `the stylesheet failed: ${message ?? String(error)}`,
    );
  }
}

/**
 * Checks XML with gmmdoc's parser first, which reports errors by line and enforces the limits on nesting and entities.
 */
function checkedXml(source: Source): string {
  parseXml(source, {});
  return source.text.replace(/^<\?xml\s[^>]*>/, '');
}

function loadSaxon(xsl: string): Saxon {
  try {
    // saxon-js has a non-free licence, so it is loaded only here, and by a name that no bundler follows.
    return module.require('saxon-js') as Saxon;
  } catch {
    throw new Failure(
      'xslt-failed',
      { file: xsl },
      'running a stylesheet needs saxon-js',
      'Run: npm install saxon-js',
    );
  }
}
