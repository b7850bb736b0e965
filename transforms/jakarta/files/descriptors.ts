import { defineTransform, type ProjectFile, type TextEdit } from 'jvmshift';
import { checkOptions, OPTIONS } from '../options.js';
import { isExcepted } from '../packages.js';
import { attributeOf, namespaceOf, type RootTag, rootTagOf } from './root-tag.js';
import { JAXB, JAXWS, OLD_ADDRESS, type Schema, SCHEMAS, WITHOUT_VERSION } from './schemas.js';

const XML = /\.(?:xml|tld|xjb|jxb|xsd|wsdl)$/;
const OLD_DTD =
  /Sun Microsystems, Inc\.\/\/DTD (?:Web Application|JSP Tag|JavaServer Faces|Enterprise JavaBeans|J2EE|Connector)/;

function oldAddressesIn(text: string): TextEdit[] {
  return [...text.matchAll(OLD_ADDRESS)].map(({ 0: address, index: start }) => ({
    start,
    end: start + address.length,
    text: address,
  }));
}

function isOldAddress(value: string): boolean {
  return oldAddressesIn(value).length > 0;
}

/** A file often mixes the spellings of one namespace from several releases. */
function subjectOf(address: string): string {
  return address.replace(/.*\/xml\/ns\/(?:javax\/)?/, '').replace('j2ee', 'javaee');
}

/** Gives a namespace, and the schema that follows it in `schemaLocation`, their new addresses. */
function addressEdits(text: string, oldNamespace: string, { namespace, location }: Schema): TextEdit[] {
  const addresses = oldAddressesIn(text).filter((address) => subjectOf(address.text) === subjectOf(oldNamespace));
  return addresses.flatMap((address) => {
    const [, gap = '', schemaFile] = /^(\s+)([^\s"']+\.xsd)/.exec(text.slice(address.end)) ?? [];
    const start = address.end + gap.length;
    const ofSchema = schemaFile === undefined ? [] : [{ start, end: start + schemaFile.length, text: location }];
    return [{ ...address, text: namespace }, ...ofSchema];
  });
}

/** A new attribute goes after the last, on a line of its own if that has one. */
function attributeEdits(tag: RootTag, values: Readonly<Record<string, string>>): TextEdit[] {
  const { indent = ' ', quote = '"' } = tag.attributes.at(-1) ?? {};
  const entries = Object.entries(values).map(([name, text]) => ({ name, text, present: attributeOf(tag, name) }));
  const added = entries.flatMap(({ name, text, present }) =>
    present ? [] : `${indent}${name}=${quote}${text}${quote}`,
  );
  return [
    ...entries.flatMap(({ text, present }) => (present ? { start: present.start, end: present.end, text } : [])),
    { start: tag.end, end: tag.end, text: added.join('') },
  ];
}

/** The schema's address without its namespace, as in the `xmlns:web` that Eclipse wrote. */
function strayLocationEdits({ attributes }: RootTag, { location }: Schema): TextEdit[] {
  const strays = attributes.filter(({ value }) => /^\S+\.xsd$/.test(value));
  return strays.flatMap(({ value, start, end }) => (isOldAddress(value) ? { start, end, text: location } : []));
}

/** What the old version implied, and the new one must be told. */
function impliedAttributes(tag: RootTag, oldNamespace: string): Record<string, string> {
  if (tag.name === 'beans' && !attributeOf(tag, 'bean-discovery-mode')) return { 'bean-discovery-mode': 'all' };
  // J2EE 1.4 had no annotations, so servers ignore them in its modules.
  const ignoresAnnotations = ['web-app', 'ejb-jar', 'connector'].includes(tag.name) && oldNamespace.endsWith('/j2ee');
  return ignoresAnnotations ? { 'metadata-complete': 'true' } : {};
}

function updateDescriptor(file: ProjectFile, tag: RootTag): void {
  const [schema, oldNamespace = ''] = [SCHEMAS.get(tag.name), namespaceOf(tag)];
  if (OLD_DTD.test(tag.doctype) && schema) {
    const advice = `to move it, remove the DOCTYPE, use ${schema.location} and check the elements against that`;
    file.report(`this descriptor follows a DTD, and keeps it; ${advice}`, { at: tag, certain: false });
  }
  if (!schema || !isOldAddress(oldNamespace)) return;
  const version: Record<string, string> = WITHOUT_VERSION.includes(tag.name) ? {} : { version: schema.version };
  const attributes = attributeEdits(tag, { ...version, ...impliedAttributes(tag, oldNamespace) });
  file.edit(
    [...addressEdits(file.text, oldNamespace, schema), ...strayLocationEdits(tag, schema), ...attributes],
    `use Jakarta EE's schema of ${tag.name}`,
  );
}

/** JAXB 3 passes over customizations in the old namespace without a word. Their version stands on each schema, also within WSDL. */
function updateBindings(file: ProjectFile, tag: RootTag): void {
  const [oldJaxb, oldJaxws] = ['jaxb', 'jaxws'].map((name) => `http://java.sun.com/xml/ns/${name}`) as [string, string];
  const prefixes = [...file.text.matchAll(/xmlns:([\w.-]+)\s*=\s*["']([^"']*)/g)].flatMap(([, prefix, address]) =>
    address === oldJaxb ? `${prefix}` : [],
  );
  const prefixed = [...file.text.matchAll(/(?<=\s([\w.-]+):version\s*=\s*["'])[\d.]+/g)].flatMap(
    ({ 0: written, 1: prefix = '', index: start }) =>
      prefixes.includes(prefix) ? { start, end: start + written.length, text: JAXB.version } : [],
  );
  const isOwn = namespaceOf(tag) === oldJaxb && attributeOf(tag, 'version');
  const versionEdits = [...prefixed, ...(isOwn ? attributeEdits(tag, { version: JAXB.version }) : [])];
  const addresses = [...addressEdits(file.text, oldJaxb, JAXB), ...addressEdits(file.text, oldJaxws, JAXWS)];
  file.edit([...addresses, ...versionEdits], "use Jakarta EE's namespace of bindings");
}

function reportOldAddress(file: ProjectFile): void {
  // JAXB's own extensions kept their namespace.
  const at = oldAddressesIn(file.text).find(({ text }) => !text.endsWith('/xjc'));
  if (at) file.report(`${at.text} is an address of Java EE, and was left`, { at, certain: false });
}

export default defineTransform({
  name: 'descriptors',
  description: 'Change the namespaces, schemas and versions of web.xml, persistence.xml and their kin.',
  options: OPTIONS,
  validate: checkOptions,
  verify: false,

  transformProject(project, { except }) {
    for (const file of project.files()) {
      const isXml = XML.test(file.path);
      if (!file.selected || (!isXml && !file.language)) continue;
      if (!file.mentions(['/xml/ns/', 'Sun Microsystems, Inc.//DTD']) || !file.isText) continue;
      const tag = isXml ? rootTagOf(file.text) : undefined;
      const api = tag && SCHEMAS.get(tag.name)?.api;
      if (api && isExcepted(api, except)) continue;
      if (tag && SCHEMAS.has(tag.name)) updateDescriptor(file, tag);
      else if (tag && !isExcepted('xml.bind', except)) updateBindings(file, tag);
      reportOldAddress(file);
    }
  },
});
