import { create } from 'zustand';

/** What the driver's panels look at. */
interface DriverView {
  /** A viewport's ID or name. When it is undefined or gone, the panels show the front window's. */
  readonly viewport: number | string | undefined;
  /** The plane that Memory shows alone; undefined for all of them, in color. */
  readonly plane: number | undefined;
  /** The entry that Colors edits. */
  readonly colorIndex: number | undefined;
}

export const useDriverView = create<DriverView>(() => ({
  viewport: undefined,
  plane: undefined,
  colorIndex: undefined,
}));

export function selectViewport(viewport: number | string | undefined): void {
  useDriverView.setState({ viewport });
}

export function selectPlane(plane: number | undefined): void {
  useDriverView.setState({ plane });
}

export function selectColor(colorIndex: number | undefined): void {
  useDriverView.setState({ colorIndex });
}
