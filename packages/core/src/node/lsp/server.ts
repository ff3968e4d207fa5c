// `--lsp`: the editor's analysis, over the Language Server Protocol.
import { fileURLToPath } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import protocol from 'vscode-languageserver/node.js';
import type * as Protocol from 'vscode-languageserver/node.js';
import type { Dialect } from '../../dialect/dialect.js';
import type { CompileOptions } from '../../dialect/options.js';
import { analyse, type Analysis, type Finding, type Mention, type Span } from '../../editor/index.js';
import { connect } from './connection.js';

/** A longer file gets one error, as to read it at each keystroke would hold the editor up. */
const LONGEST_FILE = 2_000_000;
const TOKEN_TYPES = ['variable', 'parameter', 'function'];
const TOKEN_MODIFIERS = ['declaration', 'readonly', 'modification', 'defaultLibrary'];

export interface Served {
  readonly dialect: Dialect;
  readonly version: string;
  readonly check: CompileOptions;
  readonly words: readonly string[];
}

/** It ends the process when the client says so, or goes away. */
export function serve(served: Served): Promise<never> {
  const server = new Server(served, connect());
  server.listen();
  return new Promise(() =>
    process.stdin.once('end', () => setTimeout(() => process.exit(server.isShutDown ? 0 : 1), 100)),
  );
}

class Server {
  isShutDown = false;
  private readonly documents = new protocol.TextDocuments(TextDocument);
  private readonly analyses = new Map<string, { analysis: Analysis; isStale: boolean }>();

  constructor(
    private readonly served: Served,
    private readonly connection: Protocol.Connection,
  ) {}

  listen(): void {
    const { connection, documents } = this;
    connection.onInitialize(() => this.introduction());
    connection.onShutdown(() => void (this.isShutDown = true));
    documents.onDidChangeContent(({ document }) => this.changed(document.uri));
    documents.onDidClose(({ document: { uri } }) => {
      this.analyses.delete(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    this.answerAboutNames();
    this.answerAboutFiles();
    documents.listen(connection);
    connection.listen();
  }

  private introduction(): Protocol.InitializeResult {
    const { dialect, version } = this.served;
    const { sigil } = dialect.plugin.rules.names ?? {};
    return {
      serverInfo: { name: dialect.name, version },
      capabilities: {
        positionEncoding: 'utf-16',
        textDocumentSync: protocol.TextDocumentSyncKind.Incremental,
        definitionProvider: true,
        referencesProvider: true,
        documentHighlightProvider: true,
        hoverProvider: true,
        renameProvider: { prepareProvider: true },
        completionProvider: { triggerCharacters: sigil ? [sigil] : [] },
        documentSymbolProvider: true,
        codeActionProvider: { codeActionKinds: ['quickfix'] },
        semanticTokensProvider: {
          legend: { tokenTypes: TOKEN_TYPES, tokenModifiers: TOKEN_MODIFIERS },
          full: true,
        },
      },
    };
  }

  private answerAboutNames(): void {
    const { connection } = this;
    const references = ({ textDocument, position }: Protocol.TextDocumentPositionParams): Mention[] =>
      this.analysisOf(textDocument).references(position);
    const locations = (uri: string, mentions: Mention[]): Protocol.Location[] =>
      mentions.map(({ span }) => ({ uri, range: span }));
    connection.onDefinition(
      (asked) =>
        locations(
          asked.textDocument.uri,
          references(asked).filter(({ isDefinition }) => isDefinition),
        )[0] ?? null,
    );
    connection.onReferences((asked) =>
      locations(
        asked.textDocument.uri,
        references(asked).filter(
          ({ isDefinition }) => !isDefinition || asked.context?.includeDeclaration !== false,
        ),
      ),
    );
    const { Read, Write } = protocol.DocumentHighlightKind;
    connection.onDocumentHighlight((asked) =>
      references(asked).map(({ span, writes }) => ({ range: span, kind: writes ? Write : Read })),
    );
    connection.onHover(({ textDocument, position }) => {
      const analysis = this.analysisOf(textDocument);
      const range = analysis.mentionAt(position)?.span;
      return range
        ? { range, contents: { kind: 'plaintext', value: analysis.describe(position).join('\n') } }
        : null;
    });
    connection.onPrepareRename(
      (asked) => this.renaming(asked) && this.analysisOf(asked.textDocument).mentionAt(asked.position)?.span,
    );
    connection.onRenameRequest((asked) => {
      const { sigil = '' } = this.served.dialect.plugin.rules.names ?? {};
      const newText = asked.newName.startsWith(sigil) ? asked.newName.slice(sigil.length) : asked.newName;
      return {
        changes: {
          [asked.textDocument.uri]: this.renaming(asked, newText).map((range) => ({ range, newText })),
        },
      };
    });
    const { Variable, Function, Property } = protocol.CompletionItemKind;
    const kinds = { variable: Variable, word: Function, qualifier: Property };
    connection.onCompletion(({ textDocument, position }) =>
      this.analysisOf(textDocument)
        .completions(position)
        .map(({ label, type, detail }) => ({ label, detail, kind: kinds[type] })),
    );
  }

  private answerAboutFiles(): void {
    const { connection } = this;
    connection.onDocumentSymbol(({ textDocument }) =>
      this.analysisOf(textDocument)
        .mentions()
        .filter(({ isDefinition }) => isDefinition)
        .map(symbolOf),
    );
    connection.languages.semanticTokens.on(({ textDocument }) =>
      tokensOf(this.analysisOf(textDocument).mentions()),
    );
    connection.onCodeAction(({ textDocument, range }) => {
      const near = this.analysisOf(textDocument).findings.filter(
        ({ span }) => span.start.line <= range.end.line && span.end.line >= range.start.line,
      );
      return near.flatMap((finding) => this.fixesOf(textDocument.uri, finding));
    });
  }

  private renaming(
    { textDocument, position }: Protocol.TextDocumentPositionParams,
    name?: string,
  ): readonly Span[] {
    const renaming = this.analysisOf(textDocument).rename(position, name);
    if (renaming.refusal === undefined) return renaming.spans;
    throw new protocol.ResponseError(protocol.LSPErrorCodes.RequestFailed, renaming.refusal);
  }

  private fixesOf(uri: string, finding: Finding): Protocol.CodeAction[] {
    const { span: range, replacement: newText } = finding;
    if (newText === undefined) return [];
    const title = newText === '' ? 'Remove this' : `Change to '${newText}'`;
    return [
      {
        title,
        kind: 'quickfix',
        diagnostics: [this.diagnosticOf(finding)],
        edit: { changes: { [uri]: [{ range, newText }] } },
      },
    ];
  }

  private diagnosticOf({ span, severity, code, message, hint }: Finding): Protocol.Diagnostic {
    const { Error, Warning } = protocol.DiagnosticSeverity;
    return {
      range: span,
      severity: severity === 'error' ? Error : Warning,
      code,
      source: this.served.dialect.name,
      message: hint ? `${message}\n${hint}` : message,
    };
  }

  /** Changes that have already arrived are taken in first, so that fast typing costs one analysis. */
  private changed(uri: string): void {
    const known = this.analyses.get(uri);
    if (known) known.isStale = true;
    const version = this.documents.get(uri)?.version;
    setTimeout(() => {
      if (!this.documents.get(uri) || this.documents.get(uri)?.version !== version) return;
      try {
        const diagnostics = this.analysisOf({ uri }).findings.map((finding) => this.diagnosticOf(finding));
        void this.connection.sendDiagnostics({ uri, version, diagnostics });
      } catch (error) {
        this.connection.console.error(`cannot check ${uri}: ${(error as Error).message}`);
      }
    }, 5);
  }

  private analysisOf({ uri }: Protocol.TextDocumentIdentifier): Analysis {
    const known = this.analyses.get(uri);
    if (known && !known.isStale) return known.analysis;
    const document = this.documents.get(uri);
    if (!document) throw new protocol.ResponseError(protocol.ErrorCodes.InvalidParams, `${uri} is not open`);
    const { dialect, check, words } = this.served;
    const file = uri.startsWith('file:') ? fileURLToPath(uri) : uri;
    const options = {
      check: { ...check, file, limits: { source: LONGEST_FILE, ...check.limits } },
      words,
      previous: known?.analysis,
    };
    const analysis = analyse(dialect, document.getText(), options);
    this.analyses.set(uri, { analysis, isStale: false });
    return analysis;
  }
}

/** A language names its kinds as it likes, so only the usual words are told apart. */
function typeOf({ kind = '' }: Mention): string {
  return /function|method|subscript/.test(kind)
    ? 'function'
    : kind.includes('parameter')
      ? 'parameter'
      : 'variable';
}

function symbolOf(mention: Mention): Protocol.DocumentSymbol {
  const { Function, Constant, Variable } = protocol.SymbolKind;
  const kind = typeOf(mention) === 'function' ? Function : mention.readOnly ? Constant : Variable;
  return {
    name: mention.name,
    detail: mention.kind,
    kind,
    range: mention.span,
    selectionRange: mention.span,
  };
}

function tokensOf(mentions: readonly Mention[]): Protocol.SemanticTokens {
  const builder = new protocol.SemanticTokensBuilder();
  for (const mention of mentions) {
    const {
      span: { start, end },
      isDefinition,
      readOnly,
      writes,
      isPredefined,
    } = mention;
    const modifiers = [isDefinition, readOnly, writes && !isDefinition, isPredefined].reduce(
      (bits, has, bit) => bits | (Number(has) << bit),
      0,
    );
    builder.push(
      start.line,
      start.character,
      end.character - start.character,
      TOKEN_TYPES.indexOf(typeOf(mention)),
      modifiers,
    );
  }
  return builder.build();
}
