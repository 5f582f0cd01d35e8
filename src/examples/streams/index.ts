import type { StreamExample } from './example.ts';

const modules = import.meta.glob<StreamExample>('./**/*.example.ts', { import: 'example' });

/** Loaders by name, which is the file's name without `.example.ts`. */
const loaders = new Map(
  Object.entries(modules).map(([path, load]) => [path.replace(/^.*\/|\.example\.ts$/g, ''), load]),
);

export const STREAM_EXAMPLE_NAMES: readonly string[] = [...loaders.keys()];

export async function loadStreamExample(name: string): Promise<StreamExample> {
  const load = loaders.get(name);
  if (!load) throw new Error(`There is no example named "${name}".`);
  return load();
}
