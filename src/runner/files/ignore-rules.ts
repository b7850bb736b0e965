import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Ignore } from 'ignore';
import { loadLibrary } from '../../source/installation.js';
import { foldersUpFrom, isWithin, relativePath, withoutLeadingDots } from './paths.js';
import { projectRootOf } from './project-root.js';

interface Layer {
  readonly folder: string;
  readonly matcher: Ignore;
}

function matcherOf(...rules: (string | Ignore)[]): Ignore {
  const matcher = loadLibrary<typeof import('ignore')>('ignore')({ ignorecase: false, allowRelativePaths: true });
  return rules.reduce<Ignore>((all, rule) => all.add(rule), matcher);
}

/** Rules in the syntax of .gitignore, from any number of folders. The deepest folder with a matching rule decides. */
export class IgnoreRules {
  /** The deepest first. */
  private constructor(private readonly layers: readonly Layer[]) {}

  static readonly none = new IgnoreRules([]);

  /** The rules that `folder` inherits from its parents; none if they ignore it, since the user named it explicitly. */
  static above(folder: string): IgnoreRules {
    const root = projectRootOf([folder], process.cwd());
    const chain = foldersUpFrom(folder).filter((candidate) => isWithin(root, candidate));
    let rules = IgnoreRules.none.withFile(root, '.git/info/exclude');
    for (const current of chain.reverse()) {
      if (rules.ignores(current, true)) return IgnoreRules.none;
      rules = rules.inside(current);
      if (current !== folder) rules = rules.withFile(current, '.gitignore');
    }
    return rules;
  }

  with(folder: string, rules: string): IgnoreRules {
    return /^[^#\s]/m.test(rules) ? new IgnoreRules([{ folder, matcher: matcherOf(rules) }, ...this.layers]) : this;
  }

  withFile(folder: string, name: string): IgnoreRules {
    try {
      return this.with(folder, readFileSync(join(folder, name), 'utf8').replace(/^\uFEFF/, ''));
    } catch {
      // Like git, go on without an ignore file that is absent or unreadable.
      return this;
    }
  }

  ignores(path: string, isFolder: boolean): boolean {
    for (const layer of this.layers) {
      const verdict = test(layer, path, isFolder);
      if (verdict.ignored || verdict.unignored) return verdict.ignored;
    }
    return false;
  }

  /** The rules for the contents of a folder that is not ignored: an outer rule that a deeper one overruled is off. */
  inside(folder: string): IgnoreRules {
    if (this.layers.length < 2) return this;
    const overrule = (layer: Layer): Layer => {
      if (!test(layer, folder, true).ignored) return layer;
      const literal = relativePath(layer.folder, folder).replace(/[\\*?[\]]/g, '\\$&');
      return { folder: layer.folder, matcher: matcherOf(layer.matcher, `!/${literal}/`) };
    };
    return new IgnoreRules(this.layers.map(overrule));
  }
}

function test({ folder, matcher }: Layer, path: string, isFolder: boolean): { ignored: boolean; unignored: boolean } {
  // A path outside the folder is matched without its leading `../`, so that unanchored rules still apply.
  const inner = withoutLeadingDots(relativePath(folder, path));
  return inner === '' ? { ignored: false, unignored: false } : matcher.test(isFolder ? `${inner}/` : inner);
}
