// Picks the runs to try on a project.
import { erasedName, transformFiles } from 'jvmshift';
import { REWRITES } from './rewrites.mjs';

const FILES_TRIED = 12;

/** A generator of whole numbers below a limit, which depends only on the seed. */
export function randomFrom(seed) {
  let state = seed >>> 0;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

export class Runs {
  constructor(files, settings, random) {
    Object.assign(this, { files, settings, random, paths: Object.keys(files) });
  }

  /** A run, or undefined if the files that were tried have no place for its kind. */
  async next() {
    const kind = this.random(10);
    const rewrite = this.#pick(REWRITES);
    for (let tried = 0; tried < FILES_TRIED; tried++) {
      const path = this.#pick(this.paths);
      const run = await (kind === 0
        ? this.#methodRename(path)
        : kind === 1
          ? this.#typeChange(path)
          : this.#rewrite(path, rewrite, kind < 8));
      if (run) return run;
    }
    return undefined;
  }

  #pick(items) {
    return items[this.random(items.length)];
  }

  async #ask(path, question) {
    const transform = (file, api) => api.emit(question(api.j(file.source), api));
    const { outputs } = await transformFiles(this.files, { use: transform, include: [path] }, this.settings);
    return outputs[0]?.value;
  }

  async #rewrite(path, { title, isLocal, places, change }, isSingle) {
    const lines = await this.#ask(path, (root) => places(root).map(({ line }) => line));
    if (!lines?.length) return undefined;
    const index = this.random(lines.length);
    const transform = (file, { j }) => {
      const root = j(file.source);
      for (const place of isSingle ? [places(root)[index]] : places(root)) change(place);
      return root.toSource();
    };
    const where = isSingle ? `${path}:${lines[index]}` : path;
    return {
      title: `${title} in ${where}`,
      isLocal,
      isSingle,
      transform: { use: { name: 'careless', transform }, include: [path] },
    };
  }

  #classesIn(path) {
    return this.#ask(path, (root, { types }) =>
      root
        .types()
        .map((view) => view.node)
        .toArray()
        .flatMap((node) => {
          const info = types.classOf(node);
          if (!info || info.name.includes('@')) return [];
          const methods = info.methods
            .filter(({ generatedBy }) => !generatedBy)
            .map(({ name, parameters }) => ({ name, parameters: parameters.map(({ type }) => erasedName(type)) }));
          return { name: info.name, simpleName: info.simpleName, packageName: info.packageName, methods };
        }),
    );
  }

  /** A word of the file that fits the pattern, such as the name of a method that it calls. */
  #nameIn(path, pattern) {
    return this.#pick(this.files[path].replace(/\/\*[^]*?\*\/|\/\/.*/g, '').match(pattern) ?? []);
  }

  async #methodRename(path) {
    const owner = this.#pick((await this.#classesIn(path)) ?? []);
    const method = owner && this.#pick(owner.methods);
    if (!method) return undefined;
    const to = this.#pick(['freshName', this.#pick(owner.methods).name, this.#nameIn(path, /(?<=\.)[a-z]\w+(?=\()/g)]);
    if (!to || to === method.name) return undefined;
    return refactoring('rename-method', {
      method: `${owner.name} ${method.name}(${method.parameters.join(', ')})`,
      to,
    });
  }

  async #typeChange(path) {
    const from = this.#pick((await this.#classesIn(path)) ?? []);
    const other = this.#pick((await this.#classesIn(this.#pick(this.paths))) ?? []);
    if (!from || !other) return undefined;
    const qualifier = from.name.slice(0, -from.simpleName.length);
    const to = this.#pick([
      `${qualifier}FreshName`,
      qualifier + (this.#nameIn(path, /\b[A-Z][a-z]\w+/g) ?? 'Object'),
      `fresh.place.${from.simpleName}`,
      [other.packageName, from.simpleName].filter(Boolean).join('.'),
      other.name,
    ]);
    return to === from.name ? undefined : refactoring('change-type', { from: from.name, to });
  }
}

function refactoring(use, options) {
  const flags = Object.entries(options).map(([name, value]) => `--${name} '${value}'`);
  return { title: `-t ${use} ${flags.join(' ')}`, isLocal: false, isSingle: true, transform: { use, options } };
}
