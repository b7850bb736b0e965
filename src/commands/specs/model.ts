import type { Origin } from '../inspected-file.js';

/** What an annotation such as `@Ignore` or `@PendingFeature` says. */
export interface Mark {
  readonly kind: 'ignored' | 'pending';
  /** The simple name. */
  readonly annotation: string;
  /** The code of the condition, without its braces. `@Requires` ignores when it is false, the others when it is true. */
  readonly condition: string | null;
  readonly reason: string | null;
}

/** Cells hold their source text. A filler column, headed `_`, is left out. */
export interface DataTable {
  readonly kind: 'table';
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** A data pipe (`a << …`), a derived variable (`b = …`), or a condition of a `filter:` block. */
export interface DataStatement {
  readonly kind: 'pipe' | 'assignment' | 'condition';
  readonly variables: readonly string[];
  readonly code: string;
}

export type FeatureData = DataTable | DataStatement;

export interface FeatureBlock {
  readonly label: 'given' | 'setup' | 'when' | 'then' | 'expect' | 'and' | 'cleanup' | 'where' | 'combined' | 'filter';
  readonly description: string | null;
  readonly line: number;
  /** The tables and data statements that start under this label. Only `where:` and later blocks have any. */
  readonly data: readonly FeatureData[];
}

export interface Feature {
  readonly name: string;
  /** The combined effect of the feature's marks and those of its specification. */
  readonly status: 'active' | 'ignored' | 'pending' | 'conditional';
  readonly marks: readonly Mark[];
  /** The base class that declares it; null for the specification's own. */
  readonly inheritedFrom: Origin | null;
  readonly line: number;
  readonly blocks: readonly FeatureBlock[];
}

export interface Specification {
  readonly name: string;
  readonly qualifiedName: string;
  readonly title: string | null;
  /** Without the indentation that its lines share. */
  readonly narrative: string | null;
  readonly abstract: boolean;
  readonly marks: readonly Mark[];
  /** A base class that was not found or does not parse. Its features are missing, and it may be no specification. */
  readonly unresolved: string | null;
  readonly line: number;
  /** In the order in which Spock runs them: those of base classes first. */
  readonly features: readonly Feature[];
}

export interface FileSpecs {
  readonly path: string;
  readonly specifications: readonly Specification[];
}
