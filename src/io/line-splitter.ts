const BYTE_ORDER_MARK = '\ufeff';

/** Turns chunks of text, cut anywhere, into numbered lines. LF, CR LF and CR all end a line. */
export class LineSplitter {
  private unfinished = '';
  private lineCount = 0;
  private afterCarriageReturn = false;

  constructor(private readonly onLine: (text: string, line: number) => void) {}

  push(chunk: string): void {
    if (chunk === '') return;
    let start = this.afterCarriageReturn && chunk.startsWith('\n') ? 1 : 0;
    this.afterCarriageReturn = chunk.endsWith('\r');
    const text = chunk.includes('\r') ? chunk.replace(/\r\n?/g, '\n') : chunk;
    // Only the new chunk is searched, so a line that spans many chunks still costs linear time.
    for (let end = text.indexOf('\n', start); end >= 0; end = text.indexOf('\n', start)) {
      this.finishLine(text.slice(start, end));
      start = end + 1;
    }
    this.unfinished += text.slice(start);
  }

  end(): void {
    if (this.unfinished !== '') this.finishLine('');
  }

  private finishLine(tail: string): void {
    const text = this.unfinished + tail;
    this.unfinished = '';
    // Files joined end to end leave a mark at the start of later lines too.
    this.onLine(text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text, ++this.lineCount);
  }
}
