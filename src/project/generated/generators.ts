import { GROOVY_DELEGATE, LOMBOK_DELEGATES } from './delegates.js';
import type { Draft } from './draft.js';
import { GROOVY_BUILDER } from './groovy-builders.js';
import { GROOVY_LOGGERS, LOMBOK_LOGGERS } from './loggers.js';

const inPackage = (packageName: string, names: string): string[] =>
  names.split(' ').map((name) => `${packageName}.${name}`);

/** Annotations whose generated members are modelled in this folder. */
const MODELLED = [
  ...inPackage(
    'lombok',
    'Getter Setter Data Value NonNull NoArgsConstructor AllArgsConstructor RequiredArgsConstructor',
  ),
  ...inPackage('lombok', 'Builder CustomLog EqualsAndHashCode Singular ToString With'),
  ...inPackage('lombok.experimental', 'Accessors FieldDefaults NonFinal Wither'),
  ...inPackage('groovy.transform', 'Canonical Immutable InheritConstructors MapConstructor SelfType TupleConstructor'),
  'groovy.lang.Singleton',
  GROOVY_BUILDER,
  GROOVY_DELEGATE,
  ...LOMBOK_DELEGATES,
  ...Object.keys({ ...GROOVY_LOGGERS, ...LOMBOK_LOGGERS }),
];

/** Annotations that add fields or methods which are not modelled. */
const ADDING_MEMBERS = [
  ...inPackage('lombok.experimental', 'FieldNameConstants UtilityClass WithBy'),
  ...inPackage('groovy.lang', 'Category Mixin'),
  ...inPackage('groovy.beans', 'Bindable ListenerList Vetoable'),
  ...inPackage('groovy.transform', 'AutoClone AutoExternalize AutoImplement ExternalizeMethods IndexedProperty'),
  ...inPackage('groovy.transform', 'BaseScript NamedVariant RecordType Sortable'),
];

const ADDING_CONSTRUCTORS = [
  ...inPackage('lombok.experimental', 'StandardException SuperBuilder UtilityClass'),
  ...inPackage('groovy.transform', 'AutoClone NamedVariant RecordType'),
];

/** Whether this is the canonical name of an annotation that generates members. Its jar need not be on the classpath. */
export function isGenerator(name: string): boolean {
  return MODELLED.includes(name) || ADDING_MEMBERS.includes(name) || ADDING_CONSTRUCTORS.includes(name);
}

export function markUnmodelled({ owner, header, fields, methods, constructors, incomplete }: Draft): void {
  const { scope } = owner;
  for (const { annotations } of [header, ...fields, ...methods, ...constructors]) {
    for (const annotation of annotations) {
      const name = scope.namespace.annotationName(annotation.name, scope);
      incomplete.members ||= ADDING_MEMBERS.includes(name);
      incomplete.constructors ||= ADDING_CONSTRUCTORS.includes(name);
    }
  }
}
