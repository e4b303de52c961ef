/** Keeps what becomes known of tests as they run: their attachments, and the time that their set-up took. */
import {
  MAX_ATTACHED_BYTES,
  MAX_ATTACHMENT_BYTES,
  type AttachmentRecord,
  type TestNotes,
} from './protocol.js';
import type { RecordedFile } from './seam.js';

/** Taken now, before a test can stub them. A browser has no `Buffer`. */
const { Buffer, btoa } = globalThis;

/** `notesOf` gives the object that travels to the reporter for a test. */
export function takeNotes(file: RecordedFile, notesOf: (test: object) => TestNotes): void {
  let total = 0;
  file.observe({
    attach(test, name, body) {
      // The reporter counts a text's bytes. It has at least as many as characters.
      const attachment: AttachmentRecord = { name, bytes: body.length };
      if (body.length <= MAX_ATTACHMENT_BYTES && total + body.length <= MAX_ATTACHED_BYTES) {
        total += body.length;
        if (typeof body === 'string') attachment.text = body;
        else attachment.base64 = toBase64(body);
      }
      (notesOf(test).attachments ??= []).push(attachment);
    },
    spent(test, ms, isInBody) {
      const notes = notesOf(test);
      notes.setupMs = (notes.setupMs ?? 0) + ms;
      if (!isInBody) notes.hooksMs = (notes.hooksMs ?? 0) + ms;
    },
  });
}

function toBase64(bytes: Uint8Array): string {
  if (Buffer) return Buffer.from(bytes).toString('base64');
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}
