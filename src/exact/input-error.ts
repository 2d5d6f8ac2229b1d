/** Where in the caller's input a fault lies. */
export interface Place {
  /** The point's position, from 0. */
  readonly index?: number;
  /** The line of a text, from 1. */
  readonly line?: number;
}

/** Input that cannot be solved. `code` names the cause for programs, `message` for people. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly code: string;
  readonly index?: number;
  readonly line?: number;

  constructor(code: string, message: string, place: Place = {}) {
    super(message);
    this.code = code;
    if (place.index !== undefined) this.index = place.index;
    if (place.line !== undefined) this.line = place.line;
  }
}

const LONGEST_QUOTE = 40;

/** Someone's text, made short and inert enough to stand in a message. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return JSON.stringify(short).replace(
    /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u${character.codePointAt(0)!.toString(16).padStart(4, '0')}`,
  );
}
