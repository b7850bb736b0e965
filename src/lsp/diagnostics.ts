import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import { editsBetween } from '../runner/results/text-changes.js';
import type { Check } from './check.js';
import type { CheckedDocument, Snapshot } from './checked-document.js';
import type { Failure, Found } from './checker/messages.js';

const SOURCE = 'jvmshift';

/** The findings of an earlier text at their places in this one, without those that an edit has touched. */
function carriedOver({ text: earlier, found }: Check, text: string): readonly Found[] {
  if (earlier === text || found.length === 0) return found;
  const edits = editsBetween(earlier, text);
  return found.flatMap((each) => {
    const before = edits.filter(({ start }) => start < each.end);
    if (before.some(({ end }) => end > each.start)) return [];
    const shift = before.reduce((sum, edit) => sum + edit.text.length - (edit.end - edit.start), 0);
    return { ...each, start: each.start + shift, end: each.end + shift };
  });
}

export function diagnosticOf(found: Found, { snapshot, project }: CheckedDocument): Diagnostic {
  // A warning is what fails --check.
  const isWarning = found.kind !== 'uncertain' || project.isStrict;
  return {
    range: snapshot.positions.rangeOf(found),
    severity: isWarning ? DiagnosticSeverity.Warning : DiagnosticSeverity.Information,
    source: SOURCE,
    code: found.transform,
    message: found.kind === 'uncertain' ? `${found.message} (uncertain)` : found.message,
  };
}

export function failureDiagnostic({ cause, message, entry, line = 1 }: Failure, { positions }: Snapshot): Diagnostic {
  const common = { range: positions.rangeOfLine(line), source: SOURCE, code: entry };
  // A syntax error is the compiler's to point out.
  if (cause === 'source') return { ...common, severity: DiagnosticSeverity.Hint, message: `not checked: ${message}` };
  return { ...common, severity: DiagnosticSeverity.Error, message };
}

/** What both lanes have said. One that is behind has its findings moved along with the text. */
export function diagnosticsOf(document: CheckedDocument): Diagnostic[] {
  const { snapshot } = document;
  const all = Object.values(document.results).flatMap(({ latest, lastParsed }) => {
    const found = lastParsed ? carriedOver(lastParsed, snapshot.text) : [];
    const failures = latest.failures.filter(({ cause }) => cause !== 'source' || latest.text === snapshot.text);
    return [
      ...failures.map((failure) => failureDiagnostic(failure, snapshot)),
      ...found.map((each) => diagnosticOf(each, document)),
    ];
  });
  // Both lanes meet a syntax error, and two rounds of a transform may rewrite one place.
  const distinct = new Map(all.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic]));
  return [...distinct.values()].sort((a, b) => a.range.start.line - b.range.start.line);
}
