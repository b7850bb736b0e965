/** Which names Jakarta EE 9 moved. An API is known by its package without `javax.` or `jakarta.`. */

import type { Verdict } from 'jvmshift';

export const API_PACKAGES = [
  'activation',
  'annotation',
  'batch',
  'decorator',
  'ejb',
  'el',
  'enterprise',
  'enterprise.concurrent',
  'faces',
  'inject',
  'interceptor',
  'jms',
  'json',
  'json.bind',
  'jws',
  'mail',
  'persistence',
  'resource',
  'security.auth.message',
  'security.enterprise',
  'security.jacc',
  'servlet',
  'servlet.jsp',
  'servlet.jsp.jstl',
  'transaction',
  'validation',
  'websocket',
  'ws.rs',
  'xml.bind',
  'xml.soap',
  'xml.ws',
] as const;

export type Api = (typeof API_PACKAGES)[number];

/** Jakarta EE shares this package with JSR 305 and the JDK, so it moves class by class. */
export const SHARED_PACKAGE = 'javax.annotation';
export const COMMON_ANNOTATIONS = [
  'Generated',
  'ManagedBean',
  'PostConstruct',
  'PreDestroy',
  'Priority',
  'Resource',
  'Resources',
];
const MOVED_IN_SHARED_PACKAGE = [...COMMON_ANNOTATIONS, 'security', 'sql'].map((name) => `${SHARED_PACKAGE}.${name}`);

/** Jakarta EE 9 dropped these, and they keep their names. */
const DROPPED = ['javax.enterprise.deploy', 'javax.management.j2ee', 'javax.xml.registry', 'javax.xml.rpc'];
const IN_THE_JDK = 'javax.transaction.xa';

export function isWithin(name: string, outer: string): boolean {
  return name === outer || name.startsWith(`${outer}.`);
}

export function droppedPackageOf(name: string): string | undefined {
  return DROPPED.find((dropped) => isWithin(name, dropped));
}

/** The API that a javax package, class, member or key moves with. Undefined if it does not move. */
export function apiOf(name: string): Api | undefined {
  if (droppedPackageOf(name) || isWithin(name, IN_THE_JDK)) return undefined;
  const api = API_PACKAGES.findLast((each) => isWithin(name, `javax.${each}`));
  const isShared = api === 'annotation' && !MOVED_IN_SHARED_PACKAGE.some((each) => isWithin(name, each));
  return isShared ? undefined : api;
}

export function isExcepted(api: Api, except: readonly string[]): boolean {
  return except.some((name) => isWithin(`javax.${api}`, name));
}

/** Of the shared package itself that is unknown. */
export function moves(name: string, except: readonly string[]): Verdict {
  const api = name === SHARED_PACKAGE ? 'annotation' : apiOf(name);
  if (!api || isExcepted(api, except)) return 'no';
  return name === SHARED_PACKAGE ? 'unknown' : 'yes';
}

export function newNameOf(name: string): string {
  return `jakarta${name.slice('javax'.length)}`;
}

export function oldNameOf(name: string): string {
  return `javax${name.slice('jakarta'.length)}`;
}

/** The dotted names that start with `javax` or `jakarta` in a text that is not parsed. */
export function namesInText(text: string, top: 'javax' | 'jakarta'): string[] {
  return text.match(new RegExp(String.raw`(?:\b|(?<=-D))${top}(?:\.\w+)+`, 'g')) ?? [];
}
