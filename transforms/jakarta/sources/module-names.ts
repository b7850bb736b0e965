import type { Root } from 'jvmshift';
import { type Api, isExcepted } from '../packages.js';

/** The new name of each API's module, and the names that its javax jars declare or get from their files. */
export const MODULES: readonly (readonly [api: Api, name: string, ...oldNames: string[]])[] = [
  ['activation', 'jakarta.activation', 'java.activation', 'javax.activation', 'activation'],
  ['annotation', 'jakarta.annotation', 'java.annotation', 'java.xml.ws.annotation', 'javax.annotation.api'],
  ['el', 'jakarta.el', 'javax.el.api', 'jakarta.el.api', 'java.el'],
  ['enterprise', 'jakarta.cdi', 'cdi.api', 'jakarta.enterprise.cdi.api'],
  ['inject', 'jakarta.inject', 'javax.inject', 'java.inject'],
  ['interceptor', 'jakarta.interceptor', 'javax.interceptor.api', 'jakarta.interceptor.api'],
  ['json', 'jakarta.json', 'java.json'],
  ['json.bind', 'jakarta.json.bind', 'java.json.bind'],
  ['jws', 'jakarta.jws', 'java.jws', 'javax.jws'],
  ['mail', 'jakarta.mail', 'java.mail'],
  ['persistence', 'jakarta.persistence', 'java.persistence'],
  ['servlet', 'jakarta.servlet', 'java.servlet', 'javax.servlet.api', 'servlet.api'],
  ['transaction', 'jakarta.transaction', 'java.transaction'],
  ['validation', 'jakarta.validation', 'java.validation', 'validation.api'],
  ['websocket', 'jakarta.websocket', 'javax.websocket.api', 'jakarta.websocket.api'],
  ['ws.rs', 'jakarta.ws.rs', 'java.ws.rs', 'javax.ws.rs.api'],
  ['xml.bind', 'jakarta.xml.bind', 'java.xml.bind', 'jaxb.api'],
  ['xml.soap', 'jakarta.xml.soap', 'java.xml.soap'],
  ['xml.ws', 'jakarta.xml.ws', 'java.xml.ws'],
];

/** In `requires`, and after the `to` of `exports` and `opens`. */
export function renameModules(root: Root, except: readonly string[]): void {
  const directives = root.node.child('module_declaration')?.field('body')?.namedChildren ?? [];
  const written = directives.flatMap((directive) => [...directive.fields('module'), ...directive.fields('modules')]);
  for (const node of written) {
    const [api, name] = MODULES.find(([, , ...oldNames]) => oldNames.includes(node.text)) ?? [];
    if (api && name && !isExcepted(api, except)) node.replaceWith(name, `the module of jakarta.${api} is ${name}`);
    else if (!api && node.text.startsWith('javax.'))
      node.report('if this module is an API of Java EE, write the name of its Jakarta jar', { certain: false });
  }
}
