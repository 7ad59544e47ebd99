/** ArkUI's error: an Error with a numeric code. */
export class BusinessError<Data = unknown> extends Error {
  readonly code: number;
  declare data?: Data;

  constructor(code = 0, message: string | Error = '') {
    super(typeof message === 'string' ? message : message.message);
    this.code = code;
  }

  // Apps log `JSON.stringify(error)`, which for a plain Error would leave the message out.
  toJSON(): object {
    return { code: this.code, message: this.message, data: this.data };
  }
}

export const NOT_SUPPORTED_CODE = 801;

export function isNotSupported(error: unknown): boolean {
  return (error as { code?: unknown } | null | undefined)?.code === NOT_SUPPORTED_CODE;
}

export function parameterError(expectation: string): BusinessError {
  return new BusinessError(401, `Parameter error. ${expectation}`);
}
