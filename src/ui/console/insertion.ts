import type { ClipboardEvent, DragEvent } from 'react';
import { MAX_TYPED_CHARACTERS } from '../../worker/workspace.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { paste, PASTE_NAME } from './paste.ts';
import { editSource, fitsTextBox, linkedStream, replaceSource, sourceOf } from './source.ts';

// The ways by which text gets into the console's text box, each of which must keep long text out of it.

function showsExample(): boolean {
  return linkedStream(useWorkspace.getState())?.example !== undefined;
}

function hasRoom({ value, selectionStart, selectionEnd }: HTMLTextAreaElement, inserted: string): boolean {
  const length = value.length - (selectionEnd - selectionStart) + inserted.length;
  return length <= MAX_TYPED_CHARACTERS && fitsTextBox(inserted);
}

function attachInstead({ value, selectionStart, selectionEnd }: HTMLTextAreaElement, inserted: string): void {
  paste([value.slice(0, selectionStart), inserted, value.slice(selectionEnd)], editSource);
}

export function takeValue(box: HTMLTextAreaElement): void {
  editSource(sourceOf(PASTE_NAME, box.value));
}

export function onPaste(event: ClipboardEvent<HTMLTextAreaElement>): void {
  const box = event.currentTarget;
  // A visitor's dump must not land in the middle of an example.
  if (box.selectionStart === box.selectionEnd && showsExample()) box.select();
  const text = event.clipboardData.getData('text/plain');
  if (hasRoom(box, text)) return;
  event.preventDefault();
  attachInstead(box, text);
}

export function onDrop(event: DragEvent<HTMLTextAreaElement>): void {
  const { value, selectionStart, selectionEnd } = event.currentTarget;
  const text = event.dataTransfer.getData('text/plain');
  const isMoved = text === value.slice(selectionStart, selectionEnd);
  if (text === '' || isMoved || event.dataTransfer.files.length > 0) return;
  if (fitsTextBox(value, text) && !showsExample()) return;
  event.preventDefault();
  paste([text], replaceSource);
}

/** For text that comes with no paste: from an input method, a phone's keyboard or a tool. */
export function onBeforeInput(this: HTMLTextAreaElement, event: InputEvent): void {
  const text = event.data ?? '';
  if (!hasRoom(this, text)) {
    event.preventDefault();
    attachInstead(this, text);
  } else if (event.inputType === 'insertText' && /\n./s.test(text)) {
    // Chromium would insert it a line at a time, with a layout for each.
    event.preventDefault();
    this.setRangeText(text, this.selectionStart, this.selectionEnd, 'end');
    takeValue(this);
  }
}
