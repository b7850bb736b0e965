/** The schemas of Jakarta EE 9's descriptors. Servers for later releases read them too. */

import type { Api } from '../packages.js';

export interface Schema {
  /** Undefined for the descriptors of the platform as a whole. */
  readonly api?: Api;
  readonly namespace: string;
  readonly version: string;
  readonly location: string;
}

const HOME = 'https://jakarta.ee/xml/ns';

function schema(namespace: string, version: string, file: string): Schema {
  return { namespace: `${HOME}/${namespace}`, version, location: `${HOME}/${file}.xsd` };
}

function ofPlatform(name: string, version: string): Schema {
  return schema('jakartaee', version, `jakartaee/${name}_${version.replace('.', '_')}`);
}

/** By the name of the root element. */
export const SCHEMAS: ReadonlyMap<string, Schema> = new Map<string, Schema>([
  ['application', ofPlatform('application', '9')],
  ['application-client', ofPlatform('application-client', '9')],
  ['batch-artifacts', { api: 'batch', ...ofPlatform('batchXML', '2.0') }],
  ['beans', { api: 'enterprise', ...ofPlatform('beans', '3.0') }],
  ['connector', { api: 'resource', ...ofPlatform('connector', '2.0') }],
  [
    'constraint-mappings',
    { api: 'validation', ...schema('validation/mapping', '3.0', 'validation/validation-mapping-3.0') },
  ],
  ['ejb-jar', { api: 'ejb', ...ofPlatform('ejb-jar', '4.0') }],
  ['entity-mappings', { api: 'persistence', ...schema('persistence/orm', '3.0', 'persistence/orm/orm_3_0') }],
  ['facelet-taglib', { api: 'faces', ...ofPlatform('web-facelettaglibrary', '3.0') }],
  ['faces-config', { api: 'faces', ...ofPlatform('web-facesconfig', '3.0') }],
  ['handler-chains', { api: 'xml.ws', ...ofPlatform('jakartaee_web_services_metadata_handler', '3.0') }],
  ['job', { api: 'batch', ...ofPlatform('jobXML', '2.0') }],
  ['permissions', ofPlatform('permissions', '9')],
  ['persistence', { api: 'persistence', ...schema('persistence', '3.0', 'persistence/persistence_3_0') }],
  ['taglib', { api: 'servlet.jsp', ...ofPlatform('web-jsptaglibrary', '3.0') }],
  [
    'validation-config',
    { api: 'validation', ...schema('validation/configuration', '3.0', 'validation/validation-configuration-3.0') },
  ],
  ['web-app', { api: 'servlet', ...ofPlatform('web-app', '5.0') }],
  ['web-fragment', { api: 'servlet', ...ofPlatform('web-fragment', '5.0') }],
  ['webservices', { api: 'xml.ws', ...ofPlatform('jakartaee_web_services', '2.0') }],
]);

/** The schemas of these have no attribute `version`. */
export const WITHOUT_VERSION = ['batch-artifacts', 'handler-chains'];

/** Binding customizations, which also stand inside XML schemas and WSDL. */
export const JAXB = schema('jaxb', '3.0', 'jaxb/bindingschema_3_0');
export const JAXWS = schema('jaxws', '3.0', 'jaxws/wsdl_customizationschema_3_0');

/** The old namespaces of all these, and the addresses of their schemas. Those of tag libraries did not change. */
export const OLD_ADDRESS =
  /https?:\/\/(?:(?:java\.sun\.com|xmlns\.jcp\.org)\/xml\/ns\/(?:j2ee|javaee|persistence|validation|jaxb|jaxws)|jboss\.org\/xml\/ns\/javax\/validation)\b[\w/.-]*/g;
