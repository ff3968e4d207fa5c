// The protocol's library drops a message that it cannot read. A client is owed an error for it.
import protocol from 'vscode-languageserver/node.js';
import type { Connection, DataCallback, Disposable, Message } from 'vscode-languageserver/node.js';

export function connect(): Connection {
  const { ErrorCodes, Message: Kinds, StreamMessageReader, StreamMessageWriter } = protocol;
  const writer = new StreamMessageWriter(process.stdout);
  const refuse = (id: unknown, code: number, message: string): void =>
    void writer.write({ jsonrpc: '2.0', id: id ?? null, error: { code, message } } as Message);

  class Reader extends StreamMessageReader {
    override listen(callback: DataCallback): Disposable {
      return super.listen((message) => {
        if (Kinds.isRequest(message) || Kinds.isNotification(message) || Kinds.isResponse(message))
          callback(message);
        else
          refuse(
            (message as { id?: unknown } | null)?.id,
            ErrorCodes.InvalidRequest,
            'this is no request or notification',
          );
      });
    }
  }

  const reader = new Reader(process.stdin);
  reader.onError((error) => {
    refuse(null, ErrorCodes.ParseError, `cannot read the message: ${error.message}`);
    // After a bad header it waits for more input, though whole messages may have come already.
    setImmediate(() => process.stdin.emit('data', Buffer.alloc(0)));
  });
  return protocol.createConnection(reader, writer);
}
