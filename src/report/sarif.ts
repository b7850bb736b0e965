import type { Finding, Region } from '../runner/results/finding.js';
import { fingerprintsOf } from './fingerprint.js';
import { lineHashesOf } from './line-hash.js';
import { fullMessage } from './report.js';
import type { RepositoryReport } from './repository-report.js';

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

/** GitHub requires both descriptions and the help, and takes this many characters of a description. */
const LONGEST_DESCRIPTION = 1024;

function ruleOf({ name, description = name }: SarifTool['rules'][number]): object {
  const summary = message(description.slice(0, LONGEST_DESCRIPTION));
  const advice = `Run jvmshift without --check to make the changes that it can. To accept the code as it is, end its line with "// jvmshift-ignore ${name}".`;
  return {
    id: name,
    shortDescription: summary,
    fullDescription: summary,
    help: message(`${description}\n\n${advice}`),
  };
}

/** The findings come sorted by path, so each file is read once. */
function lineHashesFor(report: RepositoryReport): (string | undefined)[] {
  let file: { path: string; hashAt: (line: number) => string | undefined } | undefined;
  return report.findings.map(({ path, line }) => {
    if (file?.path !== path) file = { path, hashAt: lineHashesOf(report.contentOf(path)?.toString() ?? '') };
    return file.hashAt(line);
  });
}

export function sarifReport(report: RepositoryReport, tool: SarifTool): object {
  const { findings, failures } = report;
  const lineHashes = lineHashesFor(report);
  const fingerprints = fingerprintsOf(findings);
  const rules = [...new Map(tool.rules.map((rule) => [rule.name, rule])).values()];
  const results = findings.map((finding, index) => ({
    ruleId: finding.transform,
    ruleIndex: rules.findIndex(({ name }) => name === finding.transform),
    level: finding.certain ? 'warning' : 'note',
    message: message(fullMessage(finding)),
    locations: [{ physicalLocation: { artifactLocation: artifactLocation(finding.path), region: region(finding) } }],
    partialFingerprints: {
      'jvmshift/v1': fingerprints[index],
      primaryLocationLineHash: lineHashes[index] ?? `${fingerprints[index]}:1`,
    },
    ...fixesOf(finding),
  }));
  const toolExecutionNotifications = failures.map(({ path, line, cause }) => {
    const physicalLocation = {
      artifactLocation: artifactLocation(path),
      ...(line && { region: { startLine: line } }),
    };
    return { level: 'error', message: message(cause), locations: [{ physicalLocation }] };
  });
  const driver = {
    name: 'jvmshift',
    version: tool.version,
    rules: rules.map(ruleOf),
  };
  const invocations = [{ executionSuccessful: failures.length === 0, toolExecutionNotifications }];
  return {
    $schema: 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', invocations, results }],
  };
}
