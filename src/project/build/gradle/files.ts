/** Files and properties files, as a script sees them. They can only be read. */

import { basename, dirname, resolve } from 'node:path';
import { isFolder, namesIn } from '../../machine.js';
import type { SourceSet } from '../../../source/source-set.js';
import { callOnMap } from '../script/library.js';
import { type Call, certainText, type Method, ScriptObject, type Value } from '../script/values.js';

const PROPERTY = /^[ \t]*([^\s#!=:]+)[ \t]*[=: \t][ \t]*((?:\\\r?\n|.)*)/gm;
/** The members that give the same file in another form. */
const SAME_FILE = /^(?:asFile|absoluteFile|canonicalFile|toFile|toPath|(?:new|buffered)?(?:[iI]nputStream|[rR]eader))$/;

export function parseProperties(text: string | undefined): Map<string, Value> {
  const unescaped = (value: string): string => value.replace(/\\\r?\n\s*|\\(.)/g, '$1').trim();
  return new Map(Array.from(text?.matchAll(PROPERTY) ?? [], ([, key = '', value = '']) => [key, unescaped(value)]));
}

export class ScriptFile extends ScriptObject {
  constructor(
    readonly path: string,
    private readonly sources: SourceSet,
  ) {
    super();
  }

  /** The file at a path that a script gives, relative to this one. */
  resolve(...parts: readonly Value[]): ScriptFile | undefined {
    const texts = parts.map(certainText);
    return texts.every((text) => text !== undefined) ? this.child(...texts) : undefined;
  }

  child(...parts: readonly string[]): ScriptFile {
    return new ScriptFile(resolve(this.path, ...parts), this.sources);
  }

  override text(): string {
    return this.path;
  }

  override property(name: string): Value {
    switch (name) {
      case 'name':
        return basename(this.path);
      case 'path':
      case 'absolutePath':
        return this.path;
      case 'parent':
      case 'parentFile':
        return this.resolve(dirname(this.path));
      case 'text':
        return this.sources.text(this.path);
      case 'directory':
      case 'isDirectory':
        return isFolder(this.path);
      default:
        return SAME_FILE.test(name) ? this : undefined;
    }
  }

  override method(name: string): Method | undefined {
    switch (name) {
      case 'resolve':
      case 'file':
      case 'dir':
        return ({ values }) => this.resolve(...values);
      case 'readText':
        return () => this.property('text');
      case 'isDirectory':
        return () => isFolder(this.path);
      case 'listFiles':
        return ({ closure }) => (closure ? undefined : this.#children());
      case 'eachDir':
        return ({ closure }) => this.#children().flatMap((file) => (isFolder(file.path) ? closure?.run([file]) : []));
      case 'withInputStream':
      case 'withReader':
      case 'use':
        return ({ closure }) => closure?.run([this]);
      default:
        return SAME_FILE.test(name) ? () => this : undefined;
    }
  }

  #children(): ScriptFile[] {
    return namesIn(this.path).map((name) => this.child(name));
  }
}

/** java.util.Properties. */
export class ScriptProperties extends ScriptObject {
  readonly #entries = new Map<string, Value>();

  override property(name: string): Value {
    return this.#entries.get(name);
  }

  override method(name: string): Method | undefined {
    if (name !== 'load') return undefined;
    return ({ values: [file] }) => {
      const text = file instanceof ScriptFile ? certainText(file.property('text')) : undefined;
      for (const [key, value] of parseProperties(text)) this.#entries.set(key, value);
      return undefined;
    };
  }

  override methodMissing(name: string, call: Call): Value {
    return callOnMap(this.#entries, name, call);
  }
}
