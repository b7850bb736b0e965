/** Class files hold no Javadoc, so the parts of the JDK that are met most have their advice here. */

import type { ApiSymbol } from '../deprecation/offence.js';
import { renameOf } from './jdk-renames.js';

/** By member, class or package. That of a class or package holds for all that is deprecated in it. */
const ADVICE: ReadonlyMap<string, string> = new Map([
  ['java.io.File.toURL', 'use toURI().toURL(), which escapes the path'],
  ['java.lang.Character.isSpace', 'use isWhitespace, which accepts more characters'],
  ['java.lang.Class.newInstance', 'use getDeclaredConstructor().newInstance(), which wraps exceptions'],
  ['java.lang.Object.finalize', 'use a Cleaner, or try with resources'],
  ['java.lang.Runtime.exec', 'pass the command as an array, or use ProcessBuilder'],
  ['java.lang.Thread.stop', 'interrupt the thread, and let it end itself'],
  ['java.lang.reflect.AccessibleObject.isAccessible', 'use canAccess, which asks another question'],
  ['java.math.BigDecimal', 'use RoundingMode'],
  ['java.net.URLDecoder.decode', 'name the encoding'],
  ['java.net.URLEncoder.encode', 'name the encoding'],
  ['java.util.Date', 'use java.time'],
  ['java.util.Observable', 'use java.beans or java.util.concurrent.Flow'],
  ['java.util.Observer', 'use java.beans or java.util.concurrent.Flow'],
  ['javax.activation', 'depend on jakarta.activation-api'],
  ['javax.annotation', 'depend on jakarta.annotation-api'],
  ['javax.security.cert', 'use java.security.cert'],
  ['javax.xml.bind', 'depend on jakarta.xml.bind-api and an implementation'],
  ['javax.xml.ws', 'depend on jakarta.xml.ws-api and an implementation'],
  ['sun.misc.BASE64Decoder', 'use java.util.Base64'],
  ['sun.misc.BASE64Encoder', 'use java.util.Base64'],
]);

function adviceOnName(name: string): string | undefined {
  const dot = name.lastIndexOf('.');
  return ADVICE.get(name) ?? (dot < 0 ? undefined : adviceOnName(name.slice(0, dot)));
}

/** For a symbol, or for the name of a class that was not found. */
export function adviceOn(symbol: ApiSymbol | string): string | undefined {
  if (typeof symbol === 'string') return adviceOnName(symbol);
  const replacement =
    symbol.deprecation?.inlineMe?.replacement ?? (symbol.kind === 'method' ? renameOf(symbol)?.to : undefined);
  if (replacement) return `use ${replacement.replace(/\s+/g, ' ')}`;
  const [info, name] =
    'owner' in symbol ? [symbol.owner, `${symbol.owner.name}.${symbol.name}`] : [symbol, symbol.name];
  return info.origin === 'jdk' ? adviceOnName(name) : undefined;
}
