import { nameText } from '../../syntax/calls.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { isObject } from '../../project/model/forms.js';
import type { FileScope } from '../../project/contracts.js';
import type { ClassInfo } from '../../project/model/model.js';
import { importParts } from '../../syntax/declarations.js';
import type { FileInfo } from '../../api/transform.js';
import { classNameOf, type QuestionApi, Subject } from '../subject.js';
import { isInherited, marksOf, proseOf, spockAnnotationsOf } from './annotations.js';
import { blocksOf } from './blocks.js';
import type { Feature, FileSpecs, Mark, Specification } from './model.js';

const SPECIFICATION = 'spock.lang.Specification';
const FIXTURE_METHODS = ['setup', 'cleanup', 'setupSpec', 'cleanupSpec'];
const IGNORED_AS_REST: Mark = {
  kind: 'ignored',
  annotation: 'IgnoreRest',
  condition: null,
  reason: 'another feature has @IgnoreRest',
};

interface WrittenFeature extends Pick<Feature, 'name' | 'marks' | 'line' | 'blocks'> {
  readonly ignoresRest: boolean;
}

/** What one class of a specification's hierarchy has in its own source. */
interface Part extends Pick<Specification, 'title' | 'narrative' | 'marks'> {
  readonly marksForSubclasses: readonly Mark[];
  readonly features: readonly WrittenFeature[];
  /** Whether a `Specification` that resolves to nothing is Spock's here. */
  readonly importsSpock: boolean;
}

function featuresIn(declaration: SyntaxNode, scope: FileScope): WrittenFeature[] {
  return (declaration.field('body')?.namedChildren ?? []).flatMap((method) => {
    const name = method.type === 'method_declaration' ? nameText(method.field('name')) : null;
    const blocks = name === null || FIXTURE_METHODS.includes(name) ? [] : blocksOf(method);
    if (name === null || blocks.length === 0) return [];
    const annotations = spockAnnotationsOf(method, scope);
    const ignoresRest = annotations.some((annotation) => annotation.name === 'IgnoreRest');
    return { name, marks: marksOf(annotations), line: method.line, blocks, ignoresRest };
  });
}

function partOf(declaration: SyntaxNode, scope: FileScope): Part {
  const annotations = spockAnnotationsOf(declaration, scope);
  const imports = scope.tree.root.namedChildren.filter(({ type }) => type === 'import_declaration').map(importParts);
  return {
    title: proseOf(annotations, 'Title'),
    narrative: proseOf(annotations, 'Narrative'),
    marks: marksOf(annotations),
    marksForSubclasses: marksOf(annotations.filter(isInherited)),
    features: declaration.language === 'groovy' ? featuresIn(declaration, scope) : [],
    importsSpock: imports.some(({ name, isWildcard }) => isWildcard && name === 'spock.lang'),
  };
}

/** A base class is parsed once, however many specifications extend it. */
const partsByClass = new WeakMap<ClassInfo, Part | undefined>();

function cachedPartOf(info: ClassInfo, subject: Subject): Part | undefined {
  if (!partsByClass.has(info)) partsByClass.set(info, subject.readDeclaration(info, partOf));
  return partsByClass.get(info);
}

/** A class and its superclasses, as far as they are found, and the name of the first that is not or that is Spock's. */
function lineageOf(info: ClassInfo): { classes: ClassInfo[]; end: string } | undefined {
  const classes = [info];
  for (let type = info.superclass; type && !isObject(type); type = classes.at(-1)?.superclass) {
    const base = type.kind === 'class' && type.name !== SPECIFICATION ? type.info : undefined;
    if (!base || classes.includes(base)) return { classes, end: classNameOf(type) };
    classes.push(base);
  }
  // A class that a syntax error hides is known by its name alone.
  const hidden = classes.find((base) => base.origin === 'source' && !base.place);
  return hidden && { classes: classes.slice(0, classes.indexOf(hidden)), end: hidden.name };
}

function statusOf(marks: readonly Mark[]): Feature['status'] {
  const certain = marks.filter(({ condition }) => condition === null);
  if (certain.some(({ kind }) => kind === 'ignored')) return 'ignored';
  if (certain.length > 0) return 'pending';
  return marks.length > 0 ? 'conditional' : 'active';
}

/** Spock renames feature methods, so none overrides another. `@IgnoreRest` reaches up the hierarchy and not down. */
function featuresOf(classes: readonly ClassInfo[], ofSpecification: readonly Mark[], subject: Subject): Feature[] {
  let isRestIgnored = false;
  const byClass = classes.map((owner, depth) => {
    const written = cachedPartOf(owner, subject)?.features ?? [];
    isRestIgnored ||= written.some(({ ignoresRest }) => ignoresRest);
    return written.map(({ name, line, blocks, ignoresRest, marks: own }): Feature => {
      const marks = isRestIgnored && !ignoresRest ? [...own, IGNORED_AS_REST] : own;
      const inheritedFrom = depth === 0 ? null : subject.originOf(owner);
      return { name, status: statusOf([...marks, ...ofSpecification]), marks, inheritedFrom, line, blocks };
    });
  });
  return byClass.reverse().flat();
}

/** Under a base class that is not at hand, only the class itself can tell that it is a specification. */
function looksLikeSpecification({ name, title, narrative, features }: Specification): boolean {
  return features.length > 0 || title !== null || narrative !== null || /Spec$/.test(name);
}

function hasSomethingToTell({ title, narrative, features, unresolved }: Specification): boolean {
  return features.length > 0 || title !== null || narrative !== null || unresolved !== null;
}

function specificationOf(declaration: SyntaxNode, subject: Subject): Specification | undefined {
  const info = subject.scope.classOf(declaration);
  const lineage = info && lineageOf(info);
  if (!info || !lineage) return undefined;
  const { classes, end } = lineage;
  const [own, ...bases] = classes.map((owner) => cachedPartOf(owner, subject));
  const topmost = bases.length > 0 ? bases.at(-1) : own;
  const isCertain = end === SPECIFICATION || (end === 'Specification' && topmost?.importsSpock === true);
  const broken = classes.find((owner) => owner.origin === 'source' && !cachedPartOf(owner, subject));
  const marks = [...(own?.marks ?? []), ...bases.flatMap((base) => base?.marksForSubclasses ?? [])];
  const specification: Specification = {
    name: info.simpleName,
    qualifiedName: info.name,
    title: own?.title ?? null,
    narrative: own?.narrative ?? null,
    abstract: info.modifiers.has('abstract'),
    marks,
    unresolved: broken?.name ?? (isCertain ? null : end),
    line: declaration.line,
    features: featuresOf(classes, marks, subject),
  };
  return (isCertain ? hasSomethingToTell : looksLikeSpecification)(specification) ? specification : undefined;
}

/** The Spock specifications of the file that a transform is given. */
export function specsOf(file: FileInfo, api: QuestionApi): FileSpecs {
  if (file.language !== 'groovy') return { path: file.path, specifications: [] };
  const subject = new Subject(file, api);
  const subclasses = subject.root.descendants('class_declaration').filter((node) => node.field('superclass'));
  return { path: file.path, specifications: subclasses.flatMap((node) => specificationOf(node, subject) ?? []) };
}
