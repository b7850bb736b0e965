/** Gradle Module Metadata: the `.module` file beside a pom, which Gradle prefers to it. */

import type { Dependency } from './dependencies.js';

/** What a JVM project gets of a library. */
export interface Variant {
  readonly dependencies: readonly Dependency[];
  readonly platforms: readonly Dependency[];
  /** For each archive, the names that it may have in a cache. */
  readonly files: readonly (readonly string[])[];
}

type Json = Readonly<Record<string, unknown>>;

function objectOf(value: unknown): Json {
  return typeof value === 'object' && value !== null ? (value as Json) : {};
}

function objectsIn(value: unknown): Json[] {
  return Array.isArray(value) ? value.map(objectOf) : [];
}

function attributeOf(owner: Json, name: string): unknown {
  return objectOf(owner['attributes'])[name];
}

function dependencyOf({ group, module, version, excludes }: Json): Dependency {
  const number =
    typeof version === 'string'
      ? version
      : ['requires', 'strictly', 'prefers'].map((key) => objectOf(version)[key]).find(Boolean);
  return {
    group: String(group),
    artifact: String(module),
    version: typeof number === 'string' ? number : '',
    exclusions: objectsIn(excludes).map((exclusion) => `${exclusion['group']}:${exclusion['module']}`),
  };
}

/** Lower is better: the plain JVM before Android, and the library itself before its features and its shaded form. */
function rankOf(variant: Json, artifact: string): number {
  const platforms = ['org.gradle.jvm.environment', 'org.jetbrains.kotlin.platform.type'];
  const isAndroid = platforms.some((name) => String(attributeOf(variant, name)).startsWith('android'));
  const capabilities = objectsIn(variant['capabilities']);
  const isFeature = capabilities.length > 0 && !capabilities.some(({ name }) => name === artifact);
  const isShaded = attributeOf(variant, 'org.gradle.dependency.bundling') === 'shadowed';
  return Number(isFeature) * 4 + Number(isAndroid) * 2 + Number(isShaded);
}

/** Undefined if the text is not JSON or has no variant for the JVM, so that the pom is used. */
export function jvmVariantIn(text: string, artifact: string): Variant | undefined {
  let variants: Json[];
  try {
    variants = objectsIn(objectOf(JSON.parse(text))['variants']);
  } catch {
    return undefined;
  }
  const libraries = variants
    .filter((variant) => (attributeOf(variant, 'org.gradle.category') ?? 'library') === 'library')
    .sort((first, second) => rankOf(first, artifact) - rankOf(second, artifact));
  const chosen = ['java-api', 'java-runtime'].flatMap<Json>(
    (usage) => libraries.find((variant) => attributeOf(variant, 'org.gradle.usage') === usage) ?? [],
  );
  const [first] = chosen;
  if (!first) return undefined;
  if (first['available-at']) {
    return { dependencies: [dependencyOf(objectOf(first['available-at']))], platforms: [], files: [] };
  }
  const needed = chosen.flatMap((variant) => objectsIn(variant['dependencies']));
  const isPlatform = (entry: Json): boolean => String(attributeOf(entry, 'org.gradle.category')).endsWith('platform');
  return {
    dependencies: needed.filter((entry) => !isPlatform(entry)).map(dependencyOf),
    platforms: needed.filter(isPlatform).map(dependencyOf),
    files: objectsIn(first['files']).map(({ name, url }) => [String(url).replace(/.*\//, ''), String(name)]),
  };
}
