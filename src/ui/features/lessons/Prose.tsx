import type { ReactNode } from 'react';

/** A lesson's text, with its `code` and its **terms**. */
export function Prose({ text }: { readonly text: string }): ReactNode {
  return text.split(/(`.+?`|\*\*.+?\*\*)/).map((part, index) => {
    if (part.startsWith('`')) return <code key={index}>{part.slice(1, -1)}</code>;
    return part.startsWith('**') ? <b key={index}>{part.slice(2, -2)}</b> : part;
  });
}
