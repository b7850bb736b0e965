import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Ignore } from 'ignore';
import { loadLibrary } from '../../source/installation.js';
import { foldersUpFrom, isWithin, relativePath, withoutLeadingDots } from './paths.js';

interface Layer {
  readonly folder: string;
  readonly matcher: Ignore;
}

function matcherOf(ignorecase: boolean, ...rules: (string | Ignore)[]): Ignore {
  const matcher = loadLibrary<typeof import('ignore')>('ignore')({ ignorecase, allowRelativePaths: true });
  return rules.reduce<Ignore>((all, rule) => all.add(rule), matcher);
}

/** Rules in the syntax of .gitignore, from any number of folders. The deepest folder with a matching rule decides. */
export class IgnoreRules {
  private constructor(
    /** The deepest first. */
    private readonly layers: readonly Layer[],
    private readonly ignoresCase: boolean,
  ) {}

  static readonly none = IgnoreRules.empty(false);

  static empty(ignoresCase: boolean): IgnoreRules {
    return new IgnoreRules([], ignoresCase);
  }

  get isEmpty(): boolean {
    return this.layers.length === 0;
  }

  /** Adds what `folder` inherits from `root` on. No rule is left if they ignore it, since the user has named it. */
  downTo(folder: string, root: string): IgnoreRules {
    const chain = foldersUpFrom(folder).filter((candidate) => isWithin(root, candidate));
    let rules = new IgnoreRules(this.layers, this.ignoresCase);
    for (const current of chain.reverse()) {
      if (rules.ignores(current, true)) return IgnoreRules.empty(this.ignoresCase);
      rules = rules.inside(current);
      if (current !== folder) rules = rules.withFile(current);
    }
    return rules;
  }

  with(folder: string, rules: string): IgnoreRules {
    if (!/^[^#\s]/m.test(rules)) return this;
    return new IgnoreRules([{ folder, matcher: matcherOf(this.ignoresCase, rules) }, ...this.layers], this.ignoresCase);
  }

  withFile(folder: string, file = join(folder, '.gitignore')): IgnoreRules {
    try {
      return this.with(folder, readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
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
      return { folder: layer.folder, matcher: matcherOf(this.ignoresCase, layer.matcher, `!/${literal}/`) };
    };
    return new IgnoreRules(this.layers.map(overrule), this.ignoresCase);
  }
}

function test({ folder, matcher }: Layer, path: string, isFolder: boolean): { ignored: boolean; unignored: boolean } {
  // A path outside the folder is matched without its leading `../`, so that unanchored rules still apply.
  const inner = withoutLeadingDots(relativePath(folder, path));
  return inner === '' ? { ignored: false, unignored: false } : matcher.test(isFolder ? `${inner}/` : inner);
}
