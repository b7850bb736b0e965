import type { Finding, Region } from '../runner/results/finding.js';
import { fingerprintsOf } from './fingerprint.js';
import { errorParts, fullMessage, outstanding, type Report } from './report.js';

export interface SarifTool {
  readonly version: string;
  readonly rules: readonly { readonly name: string; readonly description?: string | undefined }[];
}

/** SARIF 3.4.3: a relative reference of RFC 3986. */
function artifactLocation(path: string): object {
  return { uri: path.split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
}

/** SARIF 3.11.5 and 3.11.6: braces would be placeholders, and `[text](target)` a link. */
function message(text: string): object {
  const unlinked = text.includes('](') ? text.replace(/[[\]]/g, '\\$&') : text;
  return { text: unlinked.replace(/[{}]/g, '$&$&') };
}

function region({ line, column, endLine, endColumn }: Region): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function fixesOf({ path, fix, message: description }: Finding): object {
  if (!fix?.length) return {};
  const replacements = fix.map((edit) => ({ deletedRegion: region(edit), insertedContent: { text: edit.text } }));
  return {
    fixes: [
      {
        description: message(description),
        artifactChanges: [{ artifactLocation: artifactLocation(path), replacements }],
      },
    ],
  };
}

export function sarifReport(report: Report, tool: SarifTool): object {
  const findings = outstanding(report);
  const fingerprints = fingerprintsOf(findings);
  const rules = [...new Map(tool.rules.map((rule) => [rule.name, rule])).values()];
  const results = findings.map((finding, index) => ({
    ruleId: finding.transform,
    ruleIndex: rules.findIndex(({ name }) => name === finding.transform),
    level: finding.certain ? 'warning' : 'note',
    message: message(fullMessage(finding)),
    locations: [{ physicalLocation: { artifactLocation: artifactLocation(finding.path), region: region(finding) } }],
    partialFingerprints: { 'jvmshift/v1': fingerprints[index] },
    ...fixesOf(finding),
  }));
  const toolExecutionNotifications = report.errors.map((error) => {
    const { line, cause } = errorParts(error);
    const physicalLocation = {
      artifactLocation: artifactLocation(error.path),
      ...(line && { region: { startLine: line } }),
    };
    return { level: 'error', message: message(cause), locations: [{ physicalLocation }] };
  });
  const driver = {
    name: 'jvmshift',
    version: tool.version,
    rules: rules.map(({ name, description }) => ({ id: name, shortDescription: message(description ?? name) })),
  };
  const invocations = [{ executionSuccessful: report.errors.length === 0, toolExecutionNotifications }];
  return {
    $schema: 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', invocations, results }],
  };
}
