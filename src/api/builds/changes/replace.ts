import { compareVersions, isRange } from '../../../project/build/versions.js';
import { type Coordinates, nameOf, notationOf } from '../coordinates.js';
import {
  BuildObstacle,
  type Declaration,
  type FileEdit,
  isPom,
  placeOf,
  replacing,
  versionOf,
  type WrittenVersion,
} from '../declaration.js';
import { includesScope } from '../scopes.js';
import { Batch } from './batch.js';
import { remove } from './remove.js';
import { dependentsOf, entriesOrSelves, type Selection, usersOf } from './selection.js';

/** Plans the replacement of some declarations, in the files as they are at one moment. */
class Replacement {
  readonly #selected: ReadonlySet<Declaration>;
  readonly #all: readonly Declaration[];
  /** The declarations whose own text is edited. */
  readonly holders: readonly Declaration[];

  constructor(
    { selected, all }: Selection,
    private readonly to: Coordinates,
  ) {
    this.#selected = new Set(selected());
    this.#all = all();
    this.holders = entriesOrSelves([...this.#selected]);
  }

  /** Whether its list has the new name already, or is to get it from an earlier declaration. */
  isRedundant(declaration: Declaration): boolean {
    const scopeOf = ({ scope }: Declaration): string => scope ?? 'compile';
    return this.#twinsOf(declaration).some(
      (other) => includesScope(scopeOf(other), scopeOf(declaration)) && (declaration.isOptional || !other.isOptional),
    );
  }

  /** The declarations that make this one redundant, but have an older version than the one that is asked for. */
  olderTwinsOf(declaration: Declaration): Declaration[] {
    const { version } = this.to;
    return this.#twinsOf(declaration).filter((twin) => {
      const had = versionOf(twin);
      return version && had && !this.#isRenamed(twin) && !isRange(had) && compareVersions(had, version) < 0;
    });
  }

  editsFor(holder: Declaration): FileEdit[] {
    const { spelling } = holder;
    const { version } = this.to;
    const edits = this.#isRenamed(holder) ? this.#renaming(holder) : [];
    if (spelling.version) return [...edits, ...(version ? this.#versionEdits(spelling.version, version) : [])];
    const uses = [holder, ...dependentsOf(holder, this.#all)];
    if (uses.some((use) => this.#staysManaged(use))) return edits;
    if (version) return [...edits, ...spelling.addVersion(version)];
    const manager = holder.manager(holder);
    if (manager && edits.length > 0)
      throw new BuildObstacle(`it needs a version, which now comes from ${placeOf(manager)}`);
    return edits;
  }

  #newName(declaration: Declaration): Coordinates {
    if (!this.#selected.has(declaration) && !this.holders.includes(declaration)) return declaration;
    const { group, artifact } = this.to;
    return {
      group: group === '*' ? declaration.group : group,
      artifact: artifact === '*' ? declaration.artifact : artifact,
    };
  }

  #isRenamed(declaration: Declaration): boolean {
    return nameOf(this.#newName(declaration)) !== nameOf(declaration);
  }

  #twinsOf(declaration: Declaration): Declaration[] {
    const { list, variant, start, inBundle } = declaration;
    if (!list || inBundle || !this.#isRenamed(declaration)) return [];
    const name = nameOf(this.#newName(declaration));
    return this.#all
      .filter((other) => other.list === list && other.variant === variant && nameOf(this.#newName(other)) === name)
      .filter((other) => !this.#isRenamed(other) || other.start < start);
  }

  /** What depends on it and is not to change, or may not. */
  #heldBy(holder: Declaration): Declaration | undefined {
    return [holder, ...dependentsOf(holder, this.#all)].find(
      (each) => !(each === holder || this.#selected.has(each)) || !each.file.selected || each.file.isIgnored(each),
    );
  }

  #renaming(holder: Declaration): FileEdit[] {
    const held = this.#heldBy(holder);
    if (held && held !== holder)
      throw new BuildObstacle(`${placeOf(held)} depends on this declaration, and is to stay as it is`);
    if (holder.scope === 'system') throw new BuildObstacle('its systemPath would still name the old jar');
    // Of two declarations in a pom only the last counts.
    const [twin] = isPom(holder.file) ? this.#twinsOf(holder) : [];
    if (twin) {
      const difference = twin.isOptional && !holder.isOptional ? 'as optional' : 'with another scope';
      throw new BuildObstacle(`${placeOf(twin)} declares the new one ${difference}`);
    }
    if (isPom(holder.file) && holder.role === 'module' && !holder.scope) this.#checkManagedScope(holder);
    return holder.spelling.rename(this.#newName(holder));
  }

  /** A dependency without a scope takes that of its entry in dependencyManagement. */
  #checkManagedScope(use: Declaration): void {
    const before = use.manager(use)?.scope ?? 'compile';
    const after = (use.manager(this.#newName(use)) ?? this.#replacedManagerOf(use))?.scope ?? 'compile';
    if (before !== after) throw new BuildObstacle(`its managed scope would change from ${before} to ${after}`);
  }

  #replacedManagerOf(use: Declaration): Declaration | undefined {
    const manager = use.manager(use);
    return manager && this.#selected.has(manager) && !this.#heldBy(manager) ? manager : undefined;
  }

  #staysManaged(use: Declaration): boolean {
    if (this.#replacedManagerOf(use)) return true;
    return this.#isRenamed(use) && use.manager(this.#newName(use)) !== undefined;
  }

  /** A version keeps its name only if all that share the name are replaced. */
  #versionEdits({ value, named, write }: WrittenVersion, version: string): FileEdit[] {
    if (named?.overrides.length) return write(version);
    if (value === version) return [];
    const isOwn = named && named.useCount() <= usersOf(named, this.holders).length;
    return isOwn ? [replacing(named.site, version)] : write(version);
  }
}

export function replace(selection: Selection, to: Coordinates): void {
  const message = `replace ${selection.pattern} by ${notationOf(to)}`;
  const [batch, replacement] = [new Batch(message), new Replacement(selection, to)];
  for (const holder of replacement.holders) {
    if (!replacement.isRedundant(holder)) batch.add(holder, () => replacement.editsFor(holder));
    else
      for (const twin of replacement.olderTwinsOf(holder))
        batch.leave(twin, `it is here already, in the version ${versionOf(twin)}; upgrade it`);
  }
  batch.apply();
  const redundant = (): Declaration[] => {
    const now = new Replacement(selection, to);
    return selection.selected().filter((declaration) => now.isRedundant(declaration));
  };
  remove({ ...selection, selected: redundant }, message);
}
