import { bothForms } from '../async.js';
import { Listeners } from '../listeners.js';
import { partial } from '../missing.js';

const MIME_TYPES = {
  MIMETYPE_TEXT_PLAIN: 'text/plain',
  MIMETYPE_TEXT_HTML: 'text/html',
  MIMETYPE_TEXT_URI: 'text/uri',
};

interface PasteData {
  getPrimaryText(): string | undefined;
  hasType(type: string): boolean;
}

function createData(type?: string, value?: string): PasteData {
  const valueAs = (wanted: string) => (): string | undefined => (type === wanted ? value : undefined);
  return partial('PasteData', {
    getPrimaryText: valueAs(MIME_TYPES.MIMETYPE_TEXT_PLAIN),
    getPrimaryHtml: valueAs(MIME_TYPES.MIMETYPE_TEXT_HTML),
    getPrimaryUri: valueAs(MIME_TYPES.MIMETYPE_TEXT_URI),
    getPrimaryMimeType: () => type,
    getMimeTypes: () => (type ? [type] : []),
    getRecordCount: () => (type ? 1 : 0),
    hasType: (wanted: string) => type === wanted,
  });
}

const listeners = new Listeners();
let held: PasteData | undefined;

function hold(data?: PasteData): void {
  held = data;
  const text = data?.getPrimaryText();
  // A browser may refuse; the app's own pasteboard has the text either way.
  if (text !== undefined) globalThis.navigator?.clipboard?.writeText(text).catch(() => {});
  listeners.emit('update');
}

const systemPasteboard = partial('SystemPasteboard', {
  ...listeners.methods(),
  ...bothForms({
    setData: hold,
    clearData: () => hold(),
    getData: () => held ?? createData(),
    hasData: () => held !== undefined,
  }),
  hasDataType: (type: string): boolean => held?.hasType(type) ?? false,
});

export default partial('@ohos.pasteboard', {
  ...MIME_TYPES,
  createData,
  createPlainTextData: (text: string): PasteData => createData(MIME_TYPES.MIMETYPE_TEXT_PLAIN, text),
  getSystemPasteboard: (): object => systemPasteboard,
});
