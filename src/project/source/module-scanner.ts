import type { ModuleData } from '../declared.js';
import { readDottedName, readHeading, readImport } from './java-phrases.js';
import { JavaTokens, unlessMismatch } from '../../syntax/java-tokens.js';

function readModule(tokens: JavaTokens): [string, ModuleData] {
  while (tokens.at('import')) {
    readImport(tokens);
    tokens.expect(';');
  }
  readHeading(tokens);
  tokens.accept('open');
  tokens.expect('module');
  const name = readDottedName(tokens);
  tokens.expect('{');
  const exports: string[] = [];
  const transitive: string[] = [];
  while (!tokens.at('}')) {
    const directive = tokens.word();
    tokens.accept('static');
    const isTransitive = directive === 'requires' && tokens.accept('transitive');
    tokens.accept('static');
    const target = readDottedName(tokens);
    if (isTransitive) transitive.push(target);
    else if (directive === 'exports' && tokens.at(';')) exports.push(target);
    tokens.skipTo(';');
    tokens.expect(';');
  }
  return [name, { exports, transitive }];
}

/** The module that the text of a module-info.java declares, by its name; nothing if it cannot be read. */
export function scanModule(text: string): [string, ModuleData][] {
  return unlessMismatch(() => [readModule(new JavaTokens(text))], []);
}
