/** What a test attached. An image or a text is shown in place; nothing of it is ever run. */
import { printable, readable } from '../format/labels.js';
import type { ReportAttachment } from '../format/report.js';
import { element, span, textBlock } from './dom.js';

const sizeLabel = (bytes: number): string =>
  bytes < 1000
    ? `${bytes} B`
    : bytes < 1e6
      ? `${Math.round(bytes / 1000)} kB`
      : `${(bytes / 1e6).toFixed(1)} MB`;

export function renderAttachment(attachment: ReportAttachment): HTMLElement {
  const { name, contentType, bytes, path, missing, preview } = attachment;
  const title = printable(name) || 'attachment';
  const isCut = preview !== undefined && new TextEncoder().encode(preview).length < bytes;
  const remark = path ? isCut && 'its beginning' : `not kept${missing ? `: ${missing}` : ''}`;
  const note = span('note', ` ${[sizeLabel(bytes), remark].filter(Boolean).join(', ')}`);
  const caption = element(
    'figcaption',
    {},
    path ? element('a', { href: path, target: '_blank' }, title) : title,
    note,
  );

  const image =
    path !== undefined &&
    contentType.startsWith('image/') &&
    element('img', { loading: 'lazy', src: path, alt: `Attachment ${title}` });
  if (image) {
    image.onerror = () => {
      image.remove();
      note.append(`, cannot be shown. Keep the folder "attachments" beside this page.`);
    };
  }
  const className = preview ? 'attachment text' : 'attachment';
  return element('figure', { className }, caption, image, preview ? textBlock(readable(preview)) : undefined);
}
