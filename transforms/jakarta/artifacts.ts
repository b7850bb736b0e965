/** The artifacts that hold the APIs, and the reference implementations that must have the same major version. */

import { type BuildDeclaration, compareVersions, matchesDependency } from 'jvmshift';
import { type Api, API_PACKAGES } from './packages.js';

export type Edition = '9' | '10';

export interface Artifact {
  /** `group:artifact`. Many kept this name from their last javax versions. */
  readonly name: string;
  /** Those for EE 9 run on Java 8, and those for EE 10 on Java 11. */
  readonly versions: Readonly<Record<Edition, string>>;
  /** The patterns of the javax artifacts that it replaces. */
  readonly replaces: readonly string[];
  /** The APIs that code can compile against with it. */
  readonly provides: readonly Api[];
  /** What it held or brought along in EE 9, and no longer does in EE 10. */
  readonly needsIn10?: string;
}

function artifact(name: string, versions: string, provides: readonly Api[], ...replaces: string[]): Artifact {
  const [nine = '', ten = nine] = versions.split(' ');
  return { name, versions: { 9: nine, 10: ten }, provides, replaces };
}

/** Most are named after their package. */
function api(name: Api, versions: string, ...replaces: string[]): Artifact {
  return artifact(
    `jakarta.${name}:jakarta.${name}-api`,
    versions,
    [name],
    `javax.${name}:javax.${name}-api`,
    ...replaces,
  );
}

const geronimo = (name: string): string => `org.apache.geronimo.specs:geronimo-${name}_*`;
const jboss = (name: string): string => `org.jboss.spec.*:jboss-${name}*`;

const WEB_PROFILE = API_PACKAGES.filter(
  (name) => !/^(?:activation|batch|enterprise\.concurrent|jms|jws|mail|resource|security\.jacc|xml\..*)$/.test(name),
);

export const PLATFORMS: readonly Artifact[] = [
  artifact('jakarta.platform:jakarta.jakartaee-api', '9.1.0 10.0.0', API_PACKAGES, 'javax:javaee-api'),
  artifact('jakarta.platform:jakarta.jakartaee-web-api', '9.1.0 10.0.0', WEB_PROFILE, 'javax:javaee-web-api'),
  artifact('jakarta.platform:jakarta.jakartaee-bom', '9.1.0 10.0.0', []),
];

/** The first that provides an API is the one that is added for it. */
export const ARTIFACTS: readonly Artifact[] = [
  api('activation', '2.0.1 2.1.3', geronimo('activation')),
  api(
    'annotation',
    '2.0.0 2.1.1',
    'javax.annotation:jsr250-api',
    'org.apache.tomcat:annotations-api',
    geronimo('annotation'),
    jboss('annotations-api_1'),
  ),
  api('batch', '2.0.0 2.1.1', jboss('batch-api_1')),
  api('ejb', '4.0.0 4.0.1', 'javax.ejb:ejb-api', geronimo('ejb'), jboss('ejb-api_3')),
  api('el', '4.0.0 5.0.1', 'javax.el:el-api', geronimo('el'), jboss('el-api_2'), jboss('el-api_3')),
  api('enterprise.concurrent', '2.0.0 3.0.3', jboss('concurrency-api_1')),
  api('faces', '3.0.0 4.0.1', 'javax.faces:jsf-api', 'com.sun.faces:jsf-api', jboss('jsf-api_2')),
  api('inject', '2.0.1', 'javax.inject:javax.inject', geronimo('atinject')),
  api('interceptor', '2.0.1 2.1.0', geronimo('interceptor'), jboss('interceptors-api_1')),
  api('jms', '3.0.0 3.1.0', 'javax.jms:jms', 'javax.jms:jms-api', geronimo('jms'), jboss('jms-api_')),
  api('json', '2.0.2 2.1.3', geronimo('json')),
  api('json.bind', '2.0.0 3.0.1', geronimo('jsonb')),
  api('jws', '3.0.0', 'javax.jws:jsr181-api', geronimo('ws-metadata')),
  api('mail', '2.0.1 2.1.3'),
  api(
    'persistence',
    '3.0.0 3.1.0',
    'javax.persistence:persistence-api',
    'org.hibernate.javax.persistence:*',
    'org.eclipse.persistence:javax.persistence',
    'org.eclipse.persistence:jakarta.persistence',
    geronimo('jpa'),
  ),
  api('resource', '2.0.0 2.1.0', 'javax.resource:connector-api', geronimo('j2ee-connector'), jboss('connector-api_1')),
  api('security.enterprise', '2.0.0 3.0.0'),
  api('servlet', '5.0.0 6.0.0', 'javax.servlet:servlet-api', geronimo('servlet'), jboss('servlet-api_')),
  api(
    'servlet.jsp',
    '3.0.0 3.1.1',
    'javax.servlet.jsp:jsp-api',
    'javax.servlet:jsp-api',
    geronimo('jsp'),
    jboss('jsp-api_2'),
  ),
  api('servlet.jsp.jstl', '2.0.0 3.0.2', 'javax.servlet.jsp.jstl:jstl-api', 'org.apache.taglibs:taglibs-standard-spec'),
  api(
    'transaction',
    '2.0.1',
    'javax.transaction:jta',
    'javax.transaction:transaction-api',
    geronimo('jta'),
    jboss('transaction-api_1'),
  ),
  api('validation', '3.0.2', 'javax.validation:validation-api', geronimo('validation')),
  {
    ...api('websocket', '2.0.0 2.1.1', jboss('websocket-api_1')),
    needsIn10: 'jakarta.websocket:jakarta.websocket-client-api',
  },
  api('ws.rs', '3.0.0 3.1.0', 'javax.ws.rs:jsr311-api', geronimo('jaxrs'), jboss('jaxrs-api_2')),
  {
    ...api('xml.bind', '3.0.1 4.0.2', 'javax.xml.bind:jaxb-api', jboss('jaxb-api_2')),
    provides: ['xml.bind', 'activation'],
  },
  api('xml.soap', '2.0.1 3.0.2', 'javax.xml.soap:saaj-api'),
  api('xml.ws', '3.0.1 4.0.2', 'javax.xml.ws:jaxws-api', jboss('jaxws-api_2')),
  artifact(
    'jakarta.enterprise:jakarta.enterprise.cdi-api',
    '3.0.1 4.0.1',
    ['enterprise', 'decorator', 'inject', 'interceptor', 'el'],
    'javax.enterprise:cdi-api',
    geronimo('jcdi'),
  ),
  artifact(
    'jakarta.authentication:jakarta.authentication-api',
    '2.0.0 3.0.0',
    ['security.auth.message'],
    'javax.security.auth.message:*',
    'jakarta.security.auth.message:*',
  ),
  artifact(
    'jakarta.authorization:jakarta.authorization-api',
    '2.0.0 2.1.0',
    ['security.jacc'],
    'javax.security.jacc:*',
    'jakarta.security.jacc:*',
  ),
  artifact(
    'jakarta.websocket:jakarta.websocket-client-api',
    '2.0.0 2.1.1',
    ['websocket'],
    'javax.websocket:javax.websocket-client-api',
  ),
  ...PLATFORMS,

  artifact(
    'com.sun.activation:jakarta.activation',
    '2.0.1',
    ['activation'],
    'javax.activation:activation',
    'com.sun.activation:javax.activation',
  ),
  artifact('com.sun.mail:jakarta.mail', '2.0.1', ['mail', 'activation'], 'javax.mail:mail', 'com.sun.mail:javax.mail'),
  artifact('com.sun.xml.bind:jaxb-core', '3.0.2 4.0.5', ['xml.bind']),
  artifact('com.sun.xml.bind:jaxb-impl', '3.0.2 4.0.5', ['xml.bind']),
  artifact('com.sun.xml.messaging.saaj:saaj-impl', '2.0.1 3.0.4', ['xml.soap']),
  artifact('com.sun.xml.ws:jaxws-rt', '3.0.2 4.0.3', ['xml.ws', 'xml.bind', 'xml.soap', 'jws']),
  artifact(
    'org.glassfish:jakarta.el',
    '4.0.2',
    ['el'],
    'org.glassfish:javax.el',
    'org.glassfish.web:javax.el',
    'org.glassfish.web:el-impl',
  ),
  artifact(
    'org.glassfish:jakarta.faces',
    '3.0.5 4.0.7',
    ['faces'],
    'org.glassfish:javax.faces',
    'com.sun.faces:jsf-impl',
  ),
  artifact('org.glassfish:jakarta.json', '2.0.1', ['json'], 'org.glassfish:javax.json'),
  artifact('org.glassfish.jaxb:jaxb-core', '3.0.2 4.0.5', ['xml.bind']),
  artifact('org.glassfish.jaxb:jaxb-runtime', '3.0.2 4.0.5', ['xml.bind']),
  {
    ...artifact(
      'org.glassfish.web:jakarta.servlet.jsp.jstl',
      '2.0.0 3.0.1',
      ['servlet.jsp.jstl'],
      'javax.servlet:jstl',
      'jstl:jstl',
      'taglibs:standard',
      'org.apache.taglibs:taglibs-standard-impl',
      'org.apache.taglibs:taglibs-standard-jstlel',
      'org.glassfish.web:javax.servlet.jsp.jstl',
      'org.glassfish.web:jstl-impl',
    ),
    needsIn10: 'jakarta.servlet.jsp.jstl:jakarta.servlet.jsp.jstl-api',
  },
];

interface FormerJdkApi {
  readonly api: Api;
  /** Code that names one of these classes needs an implementation to run. */
  readonly entries: readonly string[];
  /** What is or brings an implementation. The first is the one that is added. */
  readonly implementations: readonly string[];
}

/** Up to Java 10 the JDK implemented these. JAX-WS comes first, as it brings others along. */
export const ONCE_IN_THE_JDK: readonly FormerJdkApi[] = [
  { api: 'xml.ws', entries: ['Endpoint', 'Service'], implementations: ['com.sun.xml.ws:jaxws-rt'] },
  {
    api: 'xml.soap',
    entries: ['MessageFactory', 'SOAPFactory', 'SOAPConnectionFactory'],
    implementations: ['com.sun.xml.messaging.saaj:saaj-impl', 'com.sun.xml.ws:jaxws-rt'],
  },
  {
    api: 'xml.bind',
    entries: ['JAXB', 'JAXBContext'],
    implementations: ['org.glassfish.jaxb:jaxb-runtime', 'com.sun.xml.bind:jaxb-impl', 'com.sun.xml.ws:jaxws-rt'],
  },
  {
    api: 'activation',
    entries: [
      'DataHandler',
      'FileDataSource',
      'FileTypeMap',
      'MimetypesFileTypeMap',
      'CommandMap',
      'MailcapCommandMap',
    ],
    implementations: [
      'com.sun.activation:jakarta.activation',
      'com.sun.mail:jakarta.mail',
      'jakarta.xml.bind:jakarta.xml.bind-api',
      'jakarta.xml.soap:jakarta.xml.soap-api',
    ],
  },
];

const byName = new Map<string, Artifact | undefined>();

/** The artifact of this name, or the one that replaces it. */
export function artifactFor(name: string): Artifact | undefined {
  const isFor = (each: Artifact): boolean =>
    each.name === name || each.replaces.some((pattern) => matchesDependency(name, pattern));
  if (!byName.has(name)) byName.set(name, ARTIFACTS.find(isFor));
  return byName.get(name);
}

export function companionsOf({ needsIn10 }: Artifact, edition: Edition): Artifact[] {
  return edition === '10' ? ARTIFACTS.filter(({ name }) => name === needsIn10) : [];
}

export function coordinatesOf({ name, versions }: Artifact, edition: Edition): string {
  return `${name}:${versions[edition]}`;
}

/** Takes the numbers at the start of a version, so that a milestone counts as its release and a range as its start. */
export function isBefore(version: string, first: string): boolean {
  const [numbers] = /\d+(?:\.\d+)*/.exec(version) ?? [];
  return numbers !== undefined && compareVersions(numbers, first) < 0;
}

/** Where an artifact has kept its name, the move raised its major version. */
export function isJavaxArtifact({ name, version }: Pick<BuildDeclaration, 'name' | 'version'>): boolean {
  const artifact = artifactFor(name);
  if (!artifact || artifact.name !== name) return artifact !== undefined;
  return version !== undefined && isBefore(version, String(Number.parseInt(artifact.versions[9], 10)));
}
